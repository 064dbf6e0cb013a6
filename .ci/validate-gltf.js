// node validate-gltf.js FILE...: prints each error and warning of the Khronos validator, then how many files passed.
const fs = require('fs');
const validator = require('gltf-validator');

const WARNING = 1; // An error is 0.

(async () => {
  const files = process.argv.slice(2);
  let passed = 0;
  for (const file of files) {
    const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)), {maxIssues: 0});
    const faults = report.issues.messages.filter(issue => issue.severity <= WARNING);
    faults.forEach(issue => console.log(`${file}: ${issue.code} at ${issue.pointer}: ${issue.message}`));
    passed += faults.length === 0 ? 1 : 0;
  }
  console.log(`${passed} of ${files.length} passed`);
  process.exitCode = passed === files.length ? 0 : 1;
})();
