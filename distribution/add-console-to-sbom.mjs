// Maven's SBOM knows only jars. This adds the npm packages that Vite reports having bundled into the console.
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
const consoleJar = bom.components.find(({ name }) => name === "entitlements-admin-ui")["bom-ref"];
bom.components = [...bom.components.filter(({ purl }) => !purl.startsWith("pkg:npm/")), ...packages];
bom.dependencies.find(({ ref }) => ref === consoleJar).dependsOn = packages.map(({ purl }) => purl);
writeFileSync(SBOM, JSON.stringify(bom, null, 2) + "\n");
