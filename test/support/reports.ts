import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { extractText, getDocumentProxy } from "unpdf";
import { renderHtml } from "../../src/report/index.ts";
import { CLI, DRUM } from "./command.ts";
import { checkTexts } from "./designs.ts";

/** Example 1 of РТМ 24.090.21-76 as it is first tried: its shell buckles. */
export const RINGLESS = DRUM.replace(/ {4}rings:.*\n(?: {6}.*\n)+/, "");

export function fixture(name: string) {
  return readFileSync(`fixtures/${name}`, "utf8");
}

export function waivedUntil(day: string) {
  const waiver = `{ rule: rope-drum/shell-buckling, reason: Ring ordered, approvedBy: Ivanova, expires: ${day} }`;
  return `${RINGLESS}    waivers: [${waiver}]\n`;
}

/** Starts the built command. The pages are our own, so the browser does without the sandbox that containers lack. */
export function start(cwd: string, args: string[], env = {}) {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd,
    env: { ...process.env, NORMCHECK_NO_SANDBOX: "1", SOURCE_DATE_EPOCH: "", ...env },
  });
  const ended = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

export function run(cwd: string, args: string[], env = {}) {
  return start(cwd, args, env).ended;
}

export async function htmlOf(descriptor: string, options = {}) {
  return renderHtml(await checkTexts({ "design.yaml": descriptor }, { ...options, trace: true }), options);
}

/** What a reader sees of a page, on one line. */
export function wordsOf(html: string) {
  return html
    .replace(/<(style|script)[^>]*>.*?<\/\1>/gs, "")
    .replace(/<\/?(?:td|th|p|li|div|dd|dt|h\d|text|small)\b[^>]*>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&#(x?\w+);/g, (_, code) => String.fromCodePoint(Number(`0${code}`)))
    .replace(/(?:\s|&nbsp;)+/g, " ");
}

export async function openPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = (await extractText(pdf)).text.map((page) => page.replace(/\s+/g, " "));
  return { pdf, pages, text: pages.join(" ") };
}
