import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    // The page joins its scripts into one scope. The type checker finds any undefined name in it.
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off" },
  },
];
