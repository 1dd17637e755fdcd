package pfclab.movie.formats;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One unit of an H.264 stream, as bits that can be edited. Places count from its first bit.
 *
 * @param length the number of bits, up to and with the stop bit
 */
record NalUnit(BigInteger bits, int length) {
  static final int PAYLOAD_BIT = 8;

  /** Splits a byte stream at its start codes, and takes out the bytes that guard against them. */
  static List<NalUnit> split(byte[] stream) {
    List<NalUnit> units = new ArrayList<>();
    byte[] unit = new byte[stream.length];
    int size = 0;
    int zeros = 0;
    for (byte value : stream) {
      if (zeros >= 2 && value == 1) {
        addUnlessEmpty(units, unit, size);
        size = 0;
      } else if (zeros < 2 || value != 3) {
        unit[size++] = value;
      }
      zeros = value == 0 ? zeros + 1 : 0;
    }
    addUnlessEmpty(units, unit, size);
    return units;
  }

  private static void addUnlessEmpty(List<NalUnit> units, byte[] bytes, int size) {
    BigInteger padded = new BigInteger(1, bytes, 0, size);
    int padding = padded.getLowestSetBit();
    if (padding >= 0) {
      units.add(new NalUnit(padded.shiftRight(padding), 8 * size - padding));
    }
  }

  boolean isKeySlice() {
    return bitsAt(3, 5) == 5;
  }

  boolean isSequenceParameters() {
    return bitsAt(3, 5) == 7;
  }

  private int bitsAt(int place, int count) {
    return bits.shiftRight(length - place - count).intValue() & ((1 << count) - 1);
  }

  /** Numbers are Exp-Golomb codes: n zeros, and then the number plus one in n + 1 bits. */
  private int zerosAt(int place) {
    int zeros = 0;
    while (!bits.testBit(length - 1 - place - zeros)) {
      zeros++;
    }
    return zeros;
  }

  int numberAt(int place) {
    return bitsAt(place + zerosAt(place), zerosAt(place) + 1) - 1;
  }

  int afterNumbers(int place, int count) {
    return count == 0 ? place : afterNumbers(place + 2 * zerosAt(place) + 1, count - 1);
  }

  NalUnit withNumber(int place, int number) {
    int digits = Integer.SIZE - Integer.numberOfLeadingZeros(number + 1);
    return withBits(place, 2 * zerosAt(place) + 1, number + 1, 2 * digits - 1);
  }

  private NalUnit withBits(int place, int oldCount, int value, int newCount) {
    int tail = length - place - oldCount;
    BigInteger head =
        bits.shiftRight(length - place).shiftLeft(newCount).add(BigInteger.valueOf(value));
    return new NalUnit(
        head.subtract(bits.shiftRight(tail)).shiftLeft(tail).add(bits),
        length - oldCount + newCount);
  }

  void writeTo(ByteArrayOutputStream stream) {
    byte[] bytes = bits.shiftLeft(-length & 7).toByteArray();
    byte[] guarded = new byte[bytes.length * 3 / 2 + 1];
    int size = 0;
    int zeros = 0;
    for (byte value : bytes) {
      if (zeros == 2 && value >= 0 && value <= 3) {
        guarded[size++] = 3;
        zeros = 0;
      }
      guarded[size++] = value;
      zeros = value == 0 ? zeros + 1 : 0;
    }
    stream.writeBytes(new byte[] {0, 0, 0, 1});
    stream.write(guarded, 0, size);
  }
}
