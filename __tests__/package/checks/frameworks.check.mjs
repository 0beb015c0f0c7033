// The set-up page's settings for Metro and Next.js, in their default projects. Run by `npm run test:toolchains`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { newProject, promised, settingsOf, snippet, writeFiles } from "../support/manual.mjs";
import { attempt, newerNode, read, root, tarball, withNewerNode } from "../support/shell.mjs";

const collections = read(root, "__tests__/package/support/consumer/collections.ts");

/** A framework's section of the page: the error without a setting, the setting, and the packages to install. */
function sectionOf(name) {
  const section = read(root, "docs/setup.md").split(`### ${name}\n`)[1].split("\n#")[0];
  const [error, setting] = [...section.matchAll(/^```\w+\n(.*?)\n```/gms)].map((match) => match[1]);
  const [, version] = /Tested with version (0\.\d+|\d+)/.exec(section);
  return { error, setting, version, install: /`(npm install .*?)`/.exec(section)?.[1] };
}

/** Makes the project `App` by `create`, and installs the library. Returns its folder, and two ways to run a script there. */
function newApp(create) {
  const parent = newProject();
  const folder = join(parent, "App");
  const quiet = "export CI=1 NEXT_TELEMETRY_DISABLED=1 DO_NOT_TRACK=1";
  const tries = (script, cwd = folder) => attempt("sh", ["-ec", `${quiet}; ${script}`], cwd, [newerNode]);
  function shell(script, cwd) {
    const { status, stdout, all } = tries(script, cwd);
    assert.equal(status, 0, `${script}\n${all.slice(0, 5000)}`);
    return stdout;
  }
  shell(create, parent);
  shell(`npm install ${tarball}`);
  return { folder, shell, tries };
}

test(
  "React Native: Metro builds the README's program and one of collections, and the bundles run",
  withNewerNode,
  () => {
    const { error, setting, version, install } = sectionOf("React Native");
    const { folder, shell, tries } = newApp(
      `npx --yes @react-native-community/cli@20 init App --version ${version}.1 --template @react-native-community/template@${version} --skip-git-init --install-pods false`,
    );
    const bundle = (entry, isDev) =>
      `npx react-native bundle --platform android --reset-cache --entry-file ${entry} --dev ${isDev} --bundle-output out.js`;
    writeFiles(folder, {
      "first.ts": snippet,
      "collections.ts": collections,
      "bare.ts": 'import { Optional } from "java-function"; console.log(String(Optional.of(1)));',
    });
    shell(bundle("bare.ts", false));
    assert.equal(shell("node out.js"), "Optional[1]\n");
    assert.ok(tries(bundle("first.ts", false)).all.includes(error));

    shell(install);
    writeFiles(folder, { "babel.config.js": setting });
    for (const isDev of [true, false]) {
      shell(bundle("first.ts", isDev));
      assert.equal(shell("node out.js"), promised(snippet));
      shell(bundle("collections.ts", isDev));
      assert.equal(shell("node out.js"), promised(collections));
    }
  },
);

test("Next.js builds the same two, and runs them to render a page", withNewerNode, () => {
  const { error, setting, version } = sectionOf("Next.js");
  const { folder, shell, tries } = newApp(
    `npx --yes create-next-app@${version} app --yes --disable-git; mv app App`,
  );
  writeFiles(folder, {
    "app/first.ts": `${snippet}export const sum = Stream.of(1n, 2n).mapToLong((n) => n).sum();`,
    "app/collections.ts": collections,
    "app/page.tsx":
      'import { sum } from "./first"; import "./collections"; export default function Page() { return <p>{`sum ${sum}`}</p>; }',
    // The default layout downloads its fonts.
    "app/layout.tsx":
      "export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html>; }",
  });
  assert.ok(stripVTControlCharacters(tries("npx next build").all).includes(error));

  const config = JSON.parse(read(folder, "tsconfig.json"));
  Object.assign(config.compilerOptions, settingsOf(setting));
  writeFiles(folder, { "tsconfig.json": config });
  const output = shell("rm -r .next; npx next build");
  for (const program of [snippet, collections]) assert.ok(output.includes(promised(program)), output);
  assert.match(read(folder, ".next/server/app/index.html"), /<p>sum 3<\/p>/);
});
