import iconv from "iconv-lite";

/** Awkward in every format. Setup gets it as `{var:Value}`. */
export const VALUE = `a"b'\\ <&> %1 工＂😀é`;
const IN_JSON = JSON.stringify(VALUE);
const IN_ATTRIBUTE = "a&quot;b&apos;\\ &lt;&amp;&gt; %1 工＂😀é";
const IN_CONTENT = `a"b'\\ &lt;&amp;&gt; %1 工＂😀é`;

const value = "{var:Value}";
const set = (path: string, more = {}) => ({ type: "set", path, value, ...more });
const put = (path: string, more = {}) => set(path, { mode: "always", ...more });
const remove = (path: string) => ({ type: "remove", path });
const key = (section: string, name: string, more = {}) => ({ type: "set", section, key: name, value, ...more });
const marker = (name: string, more = {}) => ({ type: "replace", marker: name, value, ...more });

export function encode(text: string, encoding = "utf8"): Buffer {
  return iconv.encode(text, encoding.replace("+mark", ""), { addBOM: encoding.endsWith("+mark") });
}

/** By file name. Without `before`, Setup creates the file. */
export const EDITS = {
  "comments.json": {
    before: '// Töp\r\n{\r\n\t"old": [1, 2], /* "port": 0 */\r\n\t"port": 1,\r\n\t"keep": "x" // last\r\n}',
    changes: [
      set("port", { value: "080", as: "number" }),
      set("keep", { mode: "ifMissing" }),
      remove("old"),
      set("/a.b/工~1x"),
    ],
    after: [
      "// Töp",
      "{",
      '\t /* "port": 0 */',
      '\t"port": 80,',
      '\t"keep": "x", // last',
      '\t"a.b": {',
      `\t\t"工/x": ${IN_JSON}`,
      "\t}",
      "}",
    ].join("\r\n"),
    encoding: "utf8+mark",
  },
  "lists.json": {
    before: '{\n  "on": false,\n  "list": [\n    "\\u0061",\n    "b",\n  ],\n  "rows": [{"n": 1}],\n}\n',
    changes: [
      set("on", { value: "1", as: "boolean" }),
      { type: "addItem", path: "list", value: "a" },
      { type: "addItem", path: "list", value: "{var:Fixed}" },
      { type: "removeItem", path: "list", value: "b" },
      set("rows/0/m", { value: `["${value}", null]`, as: "json" }),
      { type: "addItem", path: "fresh", value: "7", as: "number" },
    ],
    after: [
      "{",
      '  "on": true,',
      '  "list": [',
      '    "\\u0061",',
      `    "it's]/工",`,
      "  ],",
      `  "rows": [{"n": 1, "m": [${IN_JSON}, null]}],`,
      '  "fresh": [',
      "    7",
      "  ],",
      "}",
      "",
    ].join("\n"),
    encoding: "utf16be+mark",
  },
  "ansi.json": {
    before: '{"é":1,"A":2,"a":3}',
    changes: [set("a", { value: "工é" }), set("A", { value: "" })],
    after: '{"é":1,"A":"","a":"\\u5DE5\\u00E9"}',
    encoding: "win1252",
  },
  "new/deep/made.json": { changes: [set("a/b")], after: `{\r\n  "a": {\r\n    "b": ${IN_JSON}\r\n  }\r\n}\r\n` },
  "app.xml": {
    before: [
      '<?xml version="1.0" encoding="UTF-16"?>',
      '<!DOCTYPE c [<!ENTITY e "a>b">]>',
      '<c xmlns="urn:x">',
      '  <!-- <add key="S"/> -->',
      "  <add key='A&amp;B' value='1'/>",
      "  <t><![CDATA[<x>]]></t>",
      "  <u/>",
      '  <old a="1" />',
      '  <p:q xmlns:p="urn:p" gone="1">&e;</p:q>',
      "</c>",
      "",
    ].join("\r\n"),
    changes: [
      set('/c/add[@key = "A&B"]/@value'),
      set("//t"),
      set("c/u[1]", { value: "x" }),
      remove("/c/old[@a='1']"),
      remove("/c/p:q/@gone"),
      put("/c/list/item[@id='a/b]' and name='n']/@on", { value: "1" }),
      { type: "add", path: "/c/list/item[@id='{var:Fixed}']" },
    ],
    after: [
      '<?xml version="1.0" encoding="UTF-16"?>',
      '<!DOCTYPE c [<!ENTITY e "a>b">]>',
      '<c xmlns="urn:x">',
      '  <!-- <add key="S"/> -->',
      `  <add key='A&amp;B' value='${IN_ATTRIBUTE}'/>`,
      `  <t>${IN_CONTENT}</t>`,
      "  <u>x</u>",
      '  <p:q xmlns:p="urn:p">&e;</p:q>',
      "  <list>",
      '    <item id="a/b]" on="1"><name>n</name></item>',
      '    <item id="it&apos;s]/工" />',
      "  </list>",
      "</c>",
      "",
    ].join("\r\n"),
    encoding: "utf16le+mark",
  },
  "latin.xml": {
    before: '<?xml version="1.0" encoding="ISO-8859-1"?><a><b/><b/></a>',
    changes: [put("/a/b[2]/@v", { value: "é😀" }), put("/a/c", { value: "1" })],
    after: '<?xml version="1.0" encoding="ISO-8859-1"?><a><b/><b v="&#233;&#128512;"/><c>1</c></a>',
  },
  "new/made.xml": {
    ifNoFile: "create",
    changes: [put("/a/b/@c")],
    after: `<a>\r\n  <b c="${IN_ATTRIBUTE}" />\r\n</a>\r\n`,
  },
  "theirs.ini": {
    before: "; top\n[Main]\nNAME = old\nGone = 1\nBlank = \n\n; about\n[Other]\nName = other",
    changes: [
      key("main", "name"),
      key("Main", "Blank", { value: "b" }),
      { type: "remove", section: "Main", key: "Gone" },
      key("Main", "Padded", { value: " x " }),
      key("工", "K", { value: "" }),
      key("", "Top", { value: "1" }),
    ],
    after: [
      "Top = 1",
      "; top",
      "[Main]",
      `NAME = ${VALUE}`,
      "Blank = b",
      'Padded = " x "',
      "",
      "; about",
      "[Other]",
      "Name = other",
      "",
      "[工]",
      "K = ",
    ].join("\n"),
    encoding: "utf16le",
  },
  "ansi.ini": {
    before: "[S]\r\nA=ü\r\n",
    changes: [key("S", "B", { value: "é€" })],
    after: "[S]\r\nA=ü\r\nB=é€\r\n",
    encoding: "win1252",
  },
  "markers.txt": {
    before: "é @A@ @AB@\n@A@@J@ @X@\n  drop \nhost\n",
    changes: [
      marker("@A@", { value: "@AB@!" }),
      marker("@AB@"),
      marker("@J@", { escaping: "json" }),
      marker("@X@", { escaping: "xml" }),
      marker("host", { value: "localhost" }),
      { type: "addLine", line: "工 line" },
      { type: "removeLine", line: "drop" },
    ],
    after: `é @AB@! ${VALUE}\n@AB@!${IN_JSON.slice(1, -1)} ${IN_ATTRIBUTE}\nlocalhost\n工 line\n`,
  },
};

/** Each file must stay as it is. `says` follows or precedes its name in the message. */
export const FAILURES = {
  "absent.json": { ifNoFile: "fail", changes: [set("a")], says: /could not find the file \S+absent/ },
  "broken.json": {
    before: '{\r\n"a": 1\r\n"b": 2}',
    changes: [set("a")],
    says: /broken.json is not valid JSON.* line 3/,
  },
  "node.json": { before: '{"a": 1}', changes: [set("b"), set("a/b")], says: /node.json has no "a\/b"/ },
  "index.json": { before: '{"a": [1, 2]}', changes: [remove("a/0")], says: /index.json has no "a\/0"/ },
  "number.json": { before: "{}", changes: [set("n", { as: "number" })], says: /value for "n" cannot go into/ },
  "binary.json": { before: "MZ\0\0", changes: [set("a")], says: /binary.json is not a text file/ },
  "locked.json": { before: "{}", changes: [set("a")], says: /could not save \S+locked.json, and left it/ },
  "broken.xml": { before: "<a>\n<b>\n</a>", changes: [set("/a/b")], says: /broken.xml is not valid XML.* line 3/ },
  "node.xml": { before: "<a/>", changes: [set("/a/b/@c")], says: /node.xml has no "\/a\/b\/@c"/ },
  "root.xml": { before: "<a/>", changes: [put("/b/@c")], says: /root.xml has no "\/b\/@c"/ },
  "parent.xml": { before: "<a><b/></a>", changes: [put("/a")], says: /parent.xml has no "\/a\/text\(\)"/ },
  "letters.ini": { before: "[S]\nA=ü", encoding: "win1252", changes: [key("S", "A")], says: /letters.ini cannot hold/ },
  "lines.ini": {
    before: "[S]",
    changes: [key("S", "A", { value: "{%LINES}" })],
    says: /value for "\[S\] A" cannot go into/,
  },
  "marker.txt": { before: "none", changes: [marker("@A@")], says: /marker.txt has no "@A@"/ },
};
