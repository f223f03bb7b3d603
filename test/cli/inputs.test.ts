import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {input, run} from "./run.js";

const rows = JSON.parse(readFileSync(input("expected.json"), "utf8"));

test.each(rows)("$file $args", async ({file, args, count, error}) => {
  const byName = await run([input(file), ...args, "--format", "json"]);
  if (error) {
    expect(byName).toEqual({status: 2, stdout: "", stderr: expect.stringMatching(new RegExp(error, "i"))});
  } else {
    expect(byName.status).toBe(0);
    expect(JSON.parse(byName.stdout)).toMatchObject({count, centers: {length: count}});
  }
  expect(await run(["-", ...args], {stdin: readFileSync(input(file))})).toEqual(byName);
});
