// Makes Maven's SBOM say what the jar holds: our own modules without their libraries, which Keycloak ships,
// and the npm packages that Vite reports having bundled into the console.
import { readFileSync, writeFileSync } from "node:fs";

const SBOM = "target/bom.json";
const BUNDLED = "../admin-ui/target/web/theme-resources/resources/entitlements-console/licenses.md";

const packages = [...readFileSync(BUNDLED, "utf8").matchAll(/^## (\S+) - (\d\S*)(?: \((.+)\))?$/gm)].map(
  ([, name, version, licence]) => {
    if (!licence) {
      throw new Error(`${name} ${version} declares no licence`);
    }
    const purl = `pkg:npm/${name.replace("@", "%40")}@${version}`;
    return { type: "library", "bom-ref": purl, name, version, licenses: [{ expression: licence }], purl };
  },
);
if (packages.length === 0) {
  throw new Error(`${BUNDLED} names no package`);
}

const bom = JSON.parse(readFileSync(SBOM, "utf8"));
const ours = bom.components.filter(({ group }) => group === bom.metadata.component.group);
const refs = [bom.metadata.component, ...ours].map((component) => component["bom-ref"]);
const consoleJar = ours.find(({ name }) => name === "entitlements-admin-ui")["bom-ref"];
bom.components = [...ours, ...packages];
bom.dependencies = bom.dependencies
  .filter(({ ref }) => refs.includes(ref))
  .map(({ ref, dependsOn = [] }) => ({
    ref,
    dependsOn: ref === consoleJar ? packages.map(({ purl }) => purl) : dependsOn.filter((used) => refs.includes(used)),
  }));
writeFileSync(SBOM, JSON.stringify(bom, null, 2) + "\n");
