<#function versionOf artifact>
  <#list dependencyMap as entry>
    <#if entry.key.artifactId == artifact><#return entry.key.version></#if>
  </#list>
</#function>
<#-- BSD and MIT licences name their authors, so each such library needs a text of its own. -->
<#assign texts = {
  "atlantafx-base": "MIT-AtlantaFX.txt, BSD-ControlsFX.txt, GPL-2-Classpath.txt",
  "chart.js": "MIT-Chart.js.txt",
  "controlsfx": "BSD-ControlsFX.txt",
  "ffmpeg": "Apache-2.0.txt, LGPL-3.txt, BSD-OpenH264.txt",
  "ikonli-feather-pack": "Apache-2.0.txt, MIT-Feather.txt",
  "JLargeArrays": "BSD-JLargeArrays.txt",
  "JTransforms": "BSD-JTransforms.txt",
  "jfreechart": "LGPL-2.1.txt",
  "jline-terminal": "BSD-JLine.txt",
  "juniversalchardet": "MPL-1.1.txt",
  "org.jfree.chart.fx": "LGPL-2.1.txt",
  "org.jfree.fxgraphics2d": "BSD-FXGraphics2D.txt",
  "progressbar": "MIT-progressbar.txt",
  "tomlj": "Apache-2.0.txt, and BSD-ANTLR.txt for the ANTLR runtime inside it"
}>
<#function textOf artifact licences>
  <#if texts[artifact]??><#return texts[artifact]></#if>
  <#if licences?matches(".*Apache.*2\\.0.*")><#return "Apache-2.0.txt"></#if>
  <#if licences?starts_with("GPLv2")><#return "GPL-2-Classpath.txt"></#if>
  <#stop "Add the licence of ${artifact} to assets/licenses, and name it in notices.ftl.">
</#function>
THIRD-PARTY NOTICES

PFC Lab is under the MIT licence. It comes with the works below, unchanged, each under its own licence. The texts named below are in the folder "licenses" beside this file, and in pfclab/assets/licenses inside pfclab.jar. The libraries' own notices are in the jar's META-INF.

FFMPEG

This program uses libraries of FFmpeg ${versionOf("ffmpeg")?keep_before("-")}, copyright the FFmpeg developers, under the GNU Lesser General Public License, version 3 or later (LGPL-3.txt, with GPL-3.txt). PFC Lab does not own FFmpeg, which comes with no warranty.

The source is at https://ffmpeg.org/releases/ffmpeg-${versionOf("ffmpeg")?keep_before("-")}.tar.xz. The patches and the script that built it are in https://github.com/bytedeco/javacpp-presets/tree/${versionOf("javacpp")}/ffmpeg. That build has no GPL or non-free parts. The script names the source of each library that is linked into it. PFC Lab uses only Cisco's OpenH264 and FFmpeg's own H.264 decoder, but the build holds all of these:

OpenH264, by Cisco Systems: BSD-OpenH264.txt.
libvpx and libwebp, by the WebM project and Google: BSD-libvpx.txt, BSD-libwebp.txt.
libaom and SVT-AV1, by the Alliance for Open Media: BSD-libaom.txt, BSD-SVT-AV1.txt, AOM-Patents.txt.
Opus and Speex, by the Xiph.Org Foundation and others: BSD-Opus.txt, BSD-Speex.txt.
LAME, by the LAME project: the GNU Library General Public License, version 2 or later, used here as LGPL-2.1.txt.
OpenCORE AMR, by PacketVideo; vo-amrwbenc, by VisualOn; OpenSSL, by the OpenSSL Project Authors; and the Vulkan headers, by the Khronos Group: Apache-2.0.txt.
libxml2, by Daniel Veillard: MIT-libxml2.txt.
SRT, by Haivision Systems: MPL-2.0.txt.
zlib, by Jean-loup Gailly and Mark Adler: Zlib.txt.
Intel's Media SDK dispatcher and NVIDIA's codec headers: MIT-libmfx.txt, MIT-nv-codec-headers.txt.
On Linux, libva and libdrm: MIT-libva.txt, MIT-libdrm.txt.
On Windows, the runtimes of MinGW-w64 and GCC: ZPL-MinGW-w64.txt, MIT-winpthreads.txt, GPL-3.txt with GCC-Runtime-Exception.txt.

The libraries are linked dynamically. To use your own build, replace the files in org/bytedeco/ffmpeg inside pfclab.jar, which is a zip file. You may modify them, and reverse-engineer this program to debug your changes. The same holds for JFreeChart's classes, in org/jfree, under LGPL-2.1.txt.

H.264 is covered by patents in some countries. Cisco's patent licence covers only the binaries that Cisco itself hands out, and not this one.

JAVA LIBRARIES

<#list dependencyMap as entry>
${entry.key.groupId}:${entry.key.artifactId} ${entry.key.version}
    ${entry.value?join("; ")} (${textOf(entry.key.artifactId, entry.value?join("; "))})
<#if entry.key.url??>
    ${entry.key.url}
</#if>
</#list>

juniversalchardet is offered under any one of its three licences, and is used here under the Mozilla Public License 1.1. Its source is at the address above.

OTHER WORKS

The Inter typeface, by Rasmus Andersson: SIL Open Font License 1.1, in com/formdev/flatlaf/fonts/inter inside pfclab.jar.
The Feather icons, by Cole Bemis: MIT-Feather.txt.
The colour maps viridis and magma, by Smith, van der Walt and Firing: CC0.
The colour map cividis, by Nunez, Anderton and Renslow, copyright Battelle Memorial Institute: BSD-cividis.txt.
The colour maps twilight, by Bastian Bechtold, and coolwarm, by Kenneth Moreland, with the values that Matplotlib gives them, copyright the Matplotlib Development Team: Matplotlib.txt. The values are rounded to eight bits here.
An installed copy also has an OpenJDK runtime: GPL 2 with the Classpath Exception. Its notices are in its folder "legal".
