"""The readers' words."""

from jpspur.text import InputError, Text

_MESSAGES = {
    "in_file": Text("{file}: {text}", "{file}: {text}"),
    "too_large": Text("{most} MiB を超えるファイルは読めません", "files over {most} MiB are not read"),
    "long_line": Text("{most} MiB を超える行は読めません", "lines over {most} MiB are not read"),
    "too_much_text": Text(
        "数値でない行が {most} 行を超えており、測定データではないようです",
        "more than {most} lines hold no numbers; this is no trace file",
    ),
    "too_many_traces": Text(
        "{most} を超える表や列があるファイルは読めません", "files of more than {most} tables or columns are not read"
    ),
    "binary": Text(
        "テキストでも xlsx でもありません。測定器で CSV または ASCII 形式で保存してください",
        "this is neither text nor xlsx; save the trace as CSV or ASCII",
    ),
    "bad_workbook": Text("xlsx ファイルとして開けません", "this does not open as an xlsx workbook"),
    "no_table": Text("周波数とレベルの行が見つかりません", "no rows of frequency and level were found"),
    "no_levels": Text(
        "読めるレベルがありません（未使用のトレースだけです）", "no level is readable; every trace is unused or empty"
    ),
    "bad_frequency": Text(
        "{line} 行目の周波数が読めません: {text}", "the frequency on line {line} is unreadable: {text}"
    ),
    "short": Text(
        "{declared} 点あるはずのところ {found} 点しかありません。ファイルが途中で切れています",
        "{declared} points are declared, but only {found} follow; the file is cut short",
    ),
    "few_sweeps": Text(
        "{declared} 回の掃引があるはずのところ {found} 回しかありません。ファイルが途中で切れています",
        "{declared} sweeps are declared, but only {found} follow; the file is cut short",
    ),
    "comma": Text(
        "{value} のカンマは小数点とも桁区切りとも取れます。桁区切りを付けず、小数点はピリオドで保存してください",
        "the comma in {value} could mark decimals or thousands; save with full stops and no separators",
    ),
    "more_columns": Text(
        "{line} 行目からの表は見出しより列が多くなっています。小数点や桁区切りにカンマを使っていませんか",
        "the rows from line {line} have more columns than headings; is a comma used inside the numbers?",
    ),
    "mixed_units": Text(
        "{line} 行目からの表に、単位のある値とない値（または別の単位）が混じっています",
        "the rows from line {line} mix values with a unit and values without, or with another",
    ),
    "ask_frequency": Text(
        "周波数の単位（--frequency-unit Hz|kHz|MHz|GHz）", "the frequency unit (--frequency-unit Hz|kHz|MHz|GHz)"
    ),
    "ask_level": Text("レベルの単位（--level-unit dBm|dBuV|W など）", "the level unit (--level-unit dBm|dBuV|W|...)"),
    "ask": Text("ファイルに書かれていないため、{what}を指定してください", "the file does not say; state {what}"),
    "zero_span": Text(
        "横軸が時間のデータ（ゼロスパン）で、スペクトルではありません",
        "this is zero-span data, level against time, and not a spectrum",
    ),
    "other_mode": Text(
        "{mode} の測定データで、スペクトルではありません", "this is a measurement of {mode}, and not a spectrum"
    ),
    "ratio": Text(
        "単位 {unit} は損失や比を表すもので、電力のスペクトルではありません",
        "{unit} is the unit of a loss or a ratio; this is not a spectrum of power",
    ),
    "field_strength": Text(
        "単位 {unit} は電界強度（磁界強度）で、電力ではありません。許容値は給電線の電力か EIRP で決まっています",
        "{unit} is field strength, not power; the limits are on power at the feeder, or EIRP",
    ),
    "density": Text(
        "単位 {unit} は電力密度です。RBW あたりの電力（dBm）で保存してください",
        "{unit} is a power density; save the power in the RBW, in dBm",
    ),
    "other_unit": Text(
        "単位 {unit} のデータは、電力のスペクトルではありません", "data in {unit} is not a spectrum of power"
    ),
    "no_such_trace": Text(
        "トレース {number} はありません（1〜{count}）", "there is no trace {number}; choose 1 to {count}"
    ),
    # Notes
    "by_layout": Text(
        "見出しがないため、並び方から {instrument} のファイル（{unit}、dBm）として読みました。"
        "違う場合は --frequency-unit と --level-unit を指定してください。",
        "There is no header; the layout is that of {instrument}, so it was read as {unit} and dBm. "
        "If that is wrong, state --frequency-unit and --level-unit.",
    ),
    "unit_in_file": Text(
        "ファイルに単位 {unit} があるため、{option} は使いませんでした。",
        "The file gives the unit {unit}, so {option} was not used.",
    ),
    "unreadable": Text("読めないレベルが {count} 個あります。", "Unreadable levels: {count}."),
    "fillers": Text("未使用のトレース {count} 本を読み飛ばしました。", "Unused traces passed over: {count}."),
    "other_columns": Text("列 {names} はレベルとして読んでいません。", "Not read as levels: the columns {names}."),
    "other_sheet": Text("シート {name} は読んでいません（{why}）。", "Sheet {name} was not read: {why}."),
    "other_rows": Text(
        "{line} 行目からの {count} 行はトレースとして読んでいません。",
        "Not read as a trace: {count} rows from line {line}.",
    ),
    "several_rbw": Text(
        "RBW が複数書かれており、どの点のものか決められません。範囲ごとに別のファイルに保存してください。",
        "Several RBWs are named, and which points each covers is unknown; save a file for each range.",
    ),
    "made_up": Text("説明用の架空のデータで、実測値ではありません。", "This sweep is made up, not measured."),
    "held": Text("{count} 回の掃引の最大値を取りました。", "The maximum of {count} sweeps is held."),
    "cut_row": Text("最後の行が途中で切れています。", "The last row is cut short."),
    "uncalibrated": Text(
        "レベルは校正されていません（dBm ではありません）。", "The levels are uncalibrated: they are not dBm."
    ),
    "across_50_ohms": Text(
        "{unit} は 50 Ω の電圧として dBm に換算しました。", "{unit} was turned into dBm across 50 Ω."
    ),
}


def message(code: str, **values: object) -> Text:
    return _MESSAGES[code].format(**values)


def refusal(code: str, **values: object) -> InputError:
    return InputError(message(code, **values))


class NoTableError(InputError):
    """There is nothing like a trace here, which in one sheet of a workbook is no fault."""

    def __init__(self) -> None:
        super().__init__(message("no_table"))
