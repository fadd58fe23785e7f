import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { folderWith, normcheck } from "../support/command.ts";

/** The server behind VS Code's YAML support, spoken to as an editor does, with its schema store switched off. */
async function startServer() {
  const server = spawn(process.execPath, ["node_modules/yaml-language-server/bin/yaml-language-server", "--stdio"]);
  onTestFinished(() => server.kill());
  const waiting = new Map();
  let nextId = 0;
  let buffer = Buffer.alloc(0);
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const settings = { validate: true, hover: true, completion: true, schemaStore: { enable: false } };
  const receive = ({ id, method, params, result }) => {
    if (method === "textDocument/publishDiagnostics") waiting.get(params.uri)?.(params.diagnostics);
    else if (!method) waiting.get(id)(result);
    else if (id !== undefined)
      send({ id, result: params?.items?.map(({ section }) => (section === "yaml" ? settings : {})) ?? null });
  };
  server.stdout.on("data", (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (;;) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString("latin1", 0, 40)) ?? [];
      if (!header || buffer.length < header.length + Number(length)) return;
      receive(JSON.parse(buffer.toString("utf8", header.length, header.length + Number(length))));
      buffer = buffer.subarray(header.length + Number(length));
    }
  });
  const answerTo = (key, message) =>
    new Promise((resolve) => {
      waiting.set(key, resolve);
      send(message);
    });
  const request = (method, params) => answerTo(++nextId, { id: nextId, method, params });
  await request("initialize", {
    processId: process.pid,
    rootUri: null,
    capabilities: { workspace: { configuration: true } },
  });
  send({ method: "initialized", params: {} });
  const open = (uri, text) =>
    answerTo(uri, {
      method: "textDocument/didOpen",
      params: { textDocument: { uri, text, languageId: "yaml", version: 1 } },
    });
  return { request, open };
}

function positionAfter(text, found) {
  const lines = text.slice(0, text.indexOf(found) + found.length).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

it.each(["beside the file", "in the package"])(
  "an editor completes, explains and marks errors with the schema %s",
  async (place) => {
    const cwd = folderWith({});
    const isBeside = place === "beside the file";
    const { stdout } = normcheck(cwd, "init", "rope-drum", ...(isBeside ? ["--out", "drum.yaml"] : []));
    const template = isBeside ? readFileSync(join(cwd, "drum.yaml"), "utf8") : stdout;
    const { request, open } = await startServer();
    let count = 0;
    const edit = async (right, wrong) => {
      const [uri, text] = [pathToFileURL(join(cwd, `${count++}.yaml`)).href, template.replace(right, wrong)];
      const diagnostics = await open(uri, text);
      const ask = (method) =>
        request(`textDocument/${method}`, { textDocument: { uri }, position: positionAfter(text, wrong) });
      return { diagnostics, ask };
    };
    const completions = async (right, wrong) =>
      (await (await edit(right, wrong)).ask("completion")).items.map(({ label }) => label);

    const sound = await edit("      pit", "      pit");
    expect(sound.diagnostics).toEqual([]);
    expect((await sound.ask("hover")).contents.value).toContain("Winding pitch");
    expect(await completions("      pitch: 27 mm", "      pi")).toContain("pitch");
    expect(await completions("      grade: СЧ24-44", "      grade: ")).toContain("09Г2С");
    expect(await completions("      pitch: 27 mm", "      pitch: ")).toEqual(
      expect.arrayContaining(["10 mm", "10 cm"]),
    );
    for (const wrong of ["pitch: 27", "pitch: 27 MPa", "pitsh: 27 mm"]) {
      expect((await edit("pitch: 27 mm", wrong)).diagnostics, wrong).not.toEqual([]);
    }
  },
);
