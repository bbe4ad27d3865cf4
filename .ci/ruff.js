// Runs Ruff's linter and formatter from its WebAssembly build, since Debian 12 has no ruff.
//   node ruff.js SETTINGS_AS_JSON [--fix] FILE...
const fs = require("fs");
const { PositionEncoding, Workspace } = require("@astral-sh/ruff-wasm-nodejs");

const [settings, ...rest] = process.argv.slice(2);
const ruff = new Workspace(JSON.parse(settings), PositionEncoding.Utf32);
for (const file of rest.filter((word) => word !== "--fix")) {
    const text = fs.readFileSync(file, "utf8");
    const findings = ruff.check(text).map((one) => `${one.start_location.row}: ${one.code} ${one.message}`);
    const formatted = ruff.format(text);
    if (rest.includes("--fix")) {
        fs.writeFileSync(file, formatted);
    } else if (formatted !== text) {
        findings.push("1: not formatted; run .ci/lint-python --fix");
    }
    for (const finding of findings) {
        console.log(`${file}:${finding}`);
        process.exitCode = 1;
    }
}
