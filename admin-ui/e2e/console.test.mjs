// One story, in order: a realm is set up, and then used.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach, before, test } from "node:test";
import { HOSTILE_NAME, realmNamed } from "./realm.mjs";
import { admin, audit, launch, passwordToken, server, signIn } from "./support.mjs";

const realm = "example-ri";
const address = `/realms/${realm}/entitlements/console/`;
const faults = [];
let browser, page, masterTheme;

const button = (name, on = page) => on.getByRole("button", { name, exact: true });
const field = (name, on = page) => on.getByLabel(new RegExp(`^${name}\\W*$`)).and(on.locator("input,select,textarea"));
const see = (text, on = page) => on.getByText(text).first().waitFor();
const region = (name, on = page) => on.getByRole("region", { name, exact: true });
const groupId = async (path) => (await admin("GET", `/${realm}/group-by-path${path}`)).id;

async function open(name) {
  await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name }).click();
  await page.getByRole("heading", { level: 1, name }).waitFor();
}

async function openGroup(path) {
  await page.evaluate((id) => location.assign(`#/grants/${id}`), await groupId(path));
  await region(path).waitFor();
}

async function save(expected) {
  await see(expected, page.getByRole("dialog", { name: "Who gains and who loses" }));
  await button("Save").click();
  await see("Saved.");
}

async function entitlementsOf(username) {
  const token = await passwordToken(realm, "portal", username);
  return JSON.parse(Buffer.from(token.split(".")[1], "base64url")).eduperson_entitlement.join(" ");
}

before(async () => {
  masterTheme = (await admin("GET", "/master")).adminTheme ?? "";
  await admin("PUT", "/master", { adminTheme: "entitlements" });
  await admin("POST", "", realmNamed(realm));
  browser = await launch();
});

afterEach(() => assert.deepEqual(faults.splice(0), []));

after(async () => {
  await browser?.close();
  await admin("PUT", "/master", { adminTheme: masterTheme });
  await admin("DELETE", `/${realm}`);
});

test("before set-up, the console's own address says what to do", async () => {
  const visitor = await browser.newPage();
  await visitor.goto(server + address.slice(0, -1));
  await see("This realm is not set up yet", visitor);
  await audit(visitor, "not-set-up");
  await visitor.close();
});

test("a realm's own administrator opens the console in one click before set-up", async () => {
  const own = await signIn(browser, `/admin/${realm}/console/`, "root", faults);
  await own.getByRole("link", { name: "Entitlements" }).click();
  await button("Set up the realm", own).waitFor();
  await own.close();
});

test("a master administrator opens it in one click, and sets the realm up, twice", async () => {
  page = await signIn(browser, `/admin/master/console/#/${realm}/groups`, "admin", faults);
  await page.getByRole("link", { name: "Entitlements" }).click();
  await field("Namespace").fill("urn:example:ri.org");
  await field("Authority").fill("login.ri.example");
  await field("Services").fill("vm-dashboard");
  await field("Client that people sign in to").selectOption("portal");
  await field("ARPA2 access domain").fill("example.org");
  await field("Identity Hub owner").fill("did:example:owner");
  await button("Set up the realm").click();
  await see("The realm is set up.");
  await audit(page, "set-up");
  await button("Set up the realm").click();
  await see("Nothing changed.");
  assert.match(await entitlementsOf("bob"), /res:wiki:act:read/);
});

test("a grant made by keyboard is previewed, and is in the next token", async () => {
  await open("Grants");
  await button("Subgroups of atlas").press("Enter");
  await page.getByRole("link", { name: "cloud" }).press("Enter");
  await see("wiki", region("Inherited grants"));
  await button("Add a grant").press("Enter");
  await field("Resource").focus();
  await page.keyboard.type("vm_dashboard:block storage");
  await page.keyboard.press("Tab");
  await page.keyboard.type("create, delete");
  await audit(page, "grant-form");
  await page.keyboard.press("Enter");
  await see(/Gains.*"delete"/, page.getByRole("row", { name: "alice" }));
  await audit(page, "review");
  assert.doesNotMatch(await entitlementsOf("bob"), /storage/);
  await button("Save").press("Enter");
  await see("block storage", region("/atlas/cloud"));
  assert.match(await entitlementsOf("bob"), /res:vm_dashboard:block%20storage:act:create,delete#/);
});

test("each language has a form, and pasted text has its error pointed at", async () => {
  for (const [kind, label, name, gain] of [
    ["arpa2", "Document or folder", "//reports/2027/", "//reports/2027/"],
    ["hub", "Path", "collections/photos/*", "collections/photos"],
    ["cas", "File or folder", "/scratch", "/scratch"],
  ]) {
    await button("Add a grant").click();
    await field("Kind of grant").selectOption(kind);
    await field(label).fill(name);
    await page.getByRole("group", { name: "Allow", exact: true }).getByLabel("Read").check();
    await button("Review the change").click();
    await save(gain);
  }
  await button("Add a grant").click();
  await field("Kind of grant").selectOption("cas");
  await button("Paste text").click();
  const policy = "{\nOBJECT_NAME_TYPE=wildcard\nOBJECT_NAME=/images/*\nSERVICE_TYPE=file\nSERVICE_ACTION=reed\n}";
  await field("Text").fill(policy);
  await button("Review the change").click();
  await see(/Line 5: .*reed/);
  assert.equal(
    await field("Text").evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)),
    "SERVICE_ACTION=reed",
  );
  await audit(page, "paste");
  await field("Text").fill(policy.replace("reed", "read"));
  await button("Review the change").click();
  await save("/images");
  await see("/images/*", region("/atlas/cloud"));
  await audit(page, "grants");
});

test("a file's name of blanks, or with a stray star, does not become a folder", async () => {
  await button("Add a grant").click();
  await field("Kind of grant").selectOption("cas");
  await page.getByRole("group", { name: "Allow", exact: true }).getByLabel("Read").check();
  await field("File or folder").fill(" ");
  await button("Review the change").click();
  await see("is not actions, a space and a name");
  await field("File or folder").fill("/store*");
  await button("Review the change").click();
  await see("has a * other than a final /*");
  await button("Cancel").click();
});

test("a slip in a form or in pasted text is an error, until it is marked as meant", async () => {
  await button("Add a grant").click();
  await field("Resource").fill("printer");
  await field("Actions").fill("print;scan");
  await button("Review the change").click();
  await see('you may mean "printer:act:print,scan"');
  await button("Paste text").click();
  assert.equal(await field("Text").inputValue(), "printer:act:print;scan");
  await field("Text").fill("Printers\nprinter:act:print");
  await button("Review the change").click();
  await see(/Line 1: "Printers" looks like a title/);
  await audit(page, "slip");
  await field("Text").fill("::exact:Printers\nprinter:act:print");
  await button("Review the change").click();
  await save("Printers");
  assert.match(await entitlementsOf("bob"), /res:Printers#/);
});

test("a stale removal gets a conflict, and loses neither change", async () => {
  await openGroup("/atlas/analysis");
  await button("Remove /store/atlas/*").click();
  await see(/Loses.*\/store\/atlas/, page.getByRole("row", { name: "alice" }));
  const grants = `/${realm}/entitlements/groups/${await groupId("/atlas/analysis")}/grants/entitlements.cas`;
  await admin("PUT", grants, { values: ["read,lookup /store/atlas/*", "read /theirs"] });
  await button("Save").click();
  await see("Someone changed this group meanwhile");
  await save("Loses");
  assert.deepEqual((await admin("GET", grants)).values, ["read /theirs"]);
});

test("an expiry is set, and a hostile name is text", async () => {
  await page.getByLabel("Find a group").fill("<img");
  await page.getByRole("link", { name: `/${HOSTILE_NAME}` }).click();
  await region(`/${HOSTILE_NAME}`).waitFor();
  await button("Set expiry").click();
  await field("Last day").fill("2099-06-30");
  await button("Review the change").click();
  await save("Nothing changes today.");
  await see("Until Jun 30, 2099");
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

test("a person's grants, token and decisions are explained", async () => {
  await open("A person");
  await page.getByLabel("Find a person").fill("ali");
  await page.getByRole("link", { name: "alice" }).click();
  await field("Client").selectOption("portal");
  await see("Expired", page.getByRole("row", { name: "notebooks" }));
  await see("No mapper issues", page.getByRole("row", { name: "/theirs" }));
  await page.getByRole("checkbox", { name: "cas" }).check();
  await see("Issued", page.getByRole("row", { name: /\/theirs.*\/atlas\/analysis/ }));
  await see(/\d of 7,000 bytes/);
  await audit(page, "person");
  await field("Resource").fill("vm_dashboard:block storage");
  await field("Action").fill("create");
  await button("Decide").click();
  await see(/granted by urn:example:ri.org:res:vm_dashboard/);
  await field("Action").fill("resize");
  await button("Decide").click();
  await see(/no capability grants "resize"/);
  await button("Claims").click();
  await see('"eduperson_entitlement"');
  await audit(page, "decision");
});

test("who can gives the groups and the people", async () => {
  await open("Who can");
  await field("Resource").fill("vm_dashboard");
  await field("Action").fill("restart");
  await button("Find out").click();
  await see("alice", region("People"));
  assert.deepEqual(await region("Groups").getByRole("link").allTextContents(), ["/atlas/cloud"]);
  assert.deepEqual(await region("People").getByRole("link").allTextContents(), ["bob", "alice"]);
  await audit(page, "who-can");
});

test("health finds what is broken and what ends soon, and a failure says what to do", async () => {
  await page.route("**/health*", (route) => route.abort(), { times: 1 });
  await open("Health");
  await see("Keycloak cannot be reached");
  await button("Try again").click();
  await see("/legacy", page.getByRole("row", { name: "Bad grant" }));
  await see("/atlas/visitors", page.getByRole("row", { name: "Expires soon" }));
  await audit(page, "health");
});

test("a spreadsheet's file is refused by row, then tried, imported and exported", async () => {
  const dryRun = async (text) => {
    await field("CSV file").setInputFiles({
      name: "grants.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(`\uFEFF${text}`, "utf16le"),
    });
    await button("Dry run").click();
  };
  const good = "Group;Attribute;Value\r\n/atlas/visitors;capability;library:act:borrow,return\r\n";
  await open("Import and export");
  await dryRun(" ".repeat(4 * 2 ** 20));
  await see("The file is larger than 8 MiB");
  await dryRun(`${good}/nowhere;capability;x\r\n`);
  await page.getByRole("row", { name: /3.*no group "\/nowhere"/ }).waitFor();
  await dryRun(good);
  await see("To add: 1.");
  await audit(page, "csv");
  assert.doesNotMatch(await entitlementsOf("carol"), /library/);
  await button("Import").click();
  await see("Imported.");
  assert.match(await entitlementsOf("carol"), /library:act:borrow,return/);
  const [download] = await Promise.all([page.waitForEvent("download"), button("Download CSV").click()]);
  assert.match(
    await readFile(await download.path(), "utf8"),
    /"\/atlas\/visitors","entitlements.capability","library:act:borrow,return"/,
  );
});

test("Excel's plain CSV is read, and the dry run shows the guessed code page, on a phone too", async () => {
  await admin("POST", `/${realm}/groups`, { name: "Zürich" });
  const rows = ["group;attribute;value", "/Zürich;cas;read /données/*", "/Zürich;::exact:entitlement.until;2020-01-01"];
  await field("CSV file").setInputFiles({
    name: "plain.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(rows.join("\r\n"), "latin1"),
  });
  await button("Dry run").click();
  await see("it was read as windows-1252");
  await see("read /données/*", page.getByRole("row", { name: "/Zürich" }));
  await see("Restriction: entitlement.until");
  await audit(page, "code-page");
  await page.setViewportSize({ width: 390, height: 844 });
  await region("plain.csv").evaluate((panel) => panel.scrollIntoView());
  await audit(page, "code-page-phone");
  const overflow = await region("plain.csv").evaluate((panel) =>
    Math.max(...[...panel.querySelectorAll("p, td, button")].map((part) => part.getBoundingClientRect().right)),
  );
  assert.ok(overflow <= 390, `the dry run is ${overflow} px wide`);
  await button("Import").click();
  await see("Imported. Added: 2.");
  await page.close();
});

test("a lead who is no administrator runs a project", async () => {
  const [alice] = await admin("GET", `/${realm}/users?username=alice`);
  await admin("PUT", `/${realm}/users/${alice.id}/groups/${await groupId("/fabric/project-leads")}`);
  page = await signIn(browser, address, "alice", faults);
  await button("New project").click();
  await field("Name").fill("edge-sensing");
  await button("Create").click();
  await region("Members").getByLabel("User name").fill("bob");
  await button("Add", region("Members")).click();
  await button("Remove bob").waitFor();
  assert.deepEqual(await page.getByRole("navigation", { name: "Pages" }).getByRole("link").allTextContents(), [
    "Projects",
  ]);
  await audit(page, "projects");
  await page.close();
});

test("the account theme shows a member their access, and their project offers them no change", async () => {
  page = await signIn(browser, `/realms/${realm}/account/`, "bob", faults);
  await page.getByRole("link", { name: "My access" }).click();
  await see("You may create and delete");
  await see("You are a member");
  await audit(page, "my-access", "#my-access");
  await page.getByRole("link", { name: "Personal info" }).click();
  await page.getByRole("heading", { name: "Personal info" }).waitFor();
  await page.getByRole("link", { name: "My access" }).click();
  await page.getByRole("link", { name: "Open your projects" }).click();
  await see("bob", region("Members"));
  assert.equal(await page.getByRole("main").getByRole("button").count(), 0);
  await page.close();
});

test("an operator sets a project's terms, and deletes it", async () => {
  const [carol] = await admin("GET", `/${realm}/users?username=carol`);
  await admin("PUT", `/${realm}/users/${carol.id}/groups/${await groupId("/fabric/facility-operators")}`);
  page = await signIn(browser, address, "carol", faults);
  await button("Expiry and tags").click();
  await field("Last day").fill("2099-01-31");
  await field("Tags").fill("Net.Peering");
  await button("Save").click();
  await see("Until Jan 31, 2099");
  await see("Net.Peering", region("edge-sensing"));
  await button("Delete project").click();
  await button("Delete project", page.getByRole("dialog")).click();
  await see("You have no projects");
  await page.close();
});

test("the login theme words the consent screen", async () => {
  await admin("POST", `/${realm}/entitlements/set-up`, {
    namespace: "urn:example:ri.org",
    authority: "login.ri.example",
    clients: ["notebooks"],
  });
  page = await signIn(
    browser,
    `/realms/${realm}/protocol/openid-connect/auth?client_id=notebooks&response_type=code&redirect_uri=${server}/&scope=openid+cas`,
    "carol",
    faults,
  );
  await see("Share your details with Notebooks?");
  await see("Which files you may read or change");
  await audit(page, "consent", "#kc-oauth ul");
  await page.close();
});

test("a realm's administrator also works at the console's own address", async () => {
  page = await signIn(browser, `${address}#/health`, "root", faults);
  await see("Bad grant");
});
