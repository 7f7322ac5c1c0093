// The answer as a file.

import { element } from "./dom.js";

const STRETCH = ["start_hz", "start_included", "stop_hz", "stop_included", "status", "domain"];
const LIMIT = [
  "dbm",
  "stop_dbm",
  "bandwidth_hz",
  "bandwidth_basis",
  "quantity",
  "measured_at",
  "modulated",
  "expression",
];

function save({ given }, extension, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: `jpspur-${given.system}-${given.frequency}Hz-${given.edition}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// An apostrophe keeps a spreadsheet from taking text such as "-36 dBm" for a formula.
function cell(value) {
  if (typeof value !== "string") return value ?? "";
  return `"${(/^[=+\-@]/.test(value) ? `'${value}` : value).replaceAll('"', '""')}"`;
}

export const saveJson = (answer, at) =>
  save(answer, "json", "application/json", JSON.stringify(answer.toJSON(at), null, 2));

// One row for each limit of each stretch. The first also carries what holds for the whole answer.
export function saveCsv(answer) {
  const { mask, edition, notice, transmitter, warnings, assumptions, notes } = answer.toJSON();
  const whole = {
    notice,
    transmitter: JSON.stringify(transmitter),
    caveats: [...warnings, ...assumptions, ...notes].join(" | "),
  };
  const rows = mask.flatMap((stretch) =>
    (stretch.limits.length ? stretch.limits : [{}]).map((limit) => [
      ...STRETCH.map((key) => stretch[key]),
      ...LIMIT.map((key) => limit[key]),
      limit.provision ?? stretch.provisions.join(" "),
      stretch.references.map((reference) => reference.name).join(" | "),
      stretch.needs.join(" "),
      edition,
    ]),
  );
  const header = [...STRETCH, ...LIMIT, "provision", "left_to", "needs", "edition", ...Object.keys(whole)];
  const lines = [
    header,
    ...rows.map((row, index) => [...row, ...Object.values(whole).map((text) => (index ? "" : text))]),
  ];
  save(answer, "csv", "text/csv", `\ufeff${lines.map((line) => line.map(cell).join(",")).join("\r\n")}\r\n`);
}
