"""The resolver's words. The calculator's script reads this same table."""

from collections.abc import Iterable

from jpspur.text import Text, fold

MESSAGES = {
    # Bad input
    "required": Text("指定が必要です（例: {example}）", "is required, such as {example}"),
    "not_text": Text("{value} は文字列ではありません", "{value} is not text"),
    "not_count": Text("{value} は 1〜{most} の整数ではありません", "{value} is not a whole number from 1 to {most}"),
    "peak_below_mean": Text("{peak} は平均電力 {mean} より小さい値です", "{peak} is below the mean power, {mean}"),
    "below_zero": Text(
        "{centre} を中心とする幅 {width} は 0 Hz を下回ります", "a width of {width} around {centre} reaches below 0 Hz"
    ),
    "unknown_fact": Text("{value} という項目はありません{hint}", "there is no fact {value}{hint}"),
    "unknown_system": Text("{value} という無線局の種類はありません{hint}", "there is no system {value}{hint}"),
    "group_system": Text(
        "{value} は複数の種類の総称です。{members} から選んでください",
        "{value} is a class of systems; choose from {members}",
    ),
    "unknown_edition": Text(
        "{value} という版はありません。収録している版は {editions} です",
        "there is no edition {value}; those held are {editions}",
    ),
    "unknown_flag": Text("{value} というフラグはありません{hint}", "there is no flag {value}{hint}"),
    "unknown_emission": Text(
        "{value} は電波の型式ではありません（J3E のような 3 文字です）{hint}",
        "{value} is not a class of emission, which has three symbols like J3E{hint}",
    ),
    "hint": Text("。近いのは {name} です", "; the nearest is {name}"),
    # Intervals
    "everywhere": Text("全周波数", "everywhere"),
    "span_from": Text("{low} 以上", "{low} and above"),
    "span_over": Text("{low} 超", "over {low}"),
    "span_to": Text("{high} 以下", "up to {high}"),
    "span_under": Text("{high} 未満", "under {high}"),
    "span_from_to": Text("{low} 以上 {high} 以下", "from {low} to {high}"),
    "span_from_under": Text("{low} 以上 {high} 未満", "from {low} to under {high}"),
    "span_over_to": Text("{low} 超 {high} 以下", "over {low} up to {high}"),
    "span_over_under": Text("{low} 超 {high} 未満", "over {low}, under {high}"),
    "at_offset": Text("離調 {span}", "offset {span}"),
    # Arithmetic
    "both": Text("{first} と {second} の低い方", "the lower of {first} and {second}"),
    "either": Text("{first} と {second} の高い方", "the higher of {first} and {second}"),
    "derivation": Text("{working} = {level}", "{working} = {level}"),
    "with_excess": Text("{formula}（ΔW = {excess} dB）", "{formula} with ΔW = {excess} dB"),
    "from_origin": Text("{formula}（Δf は {centre} からの離調）", "{formula}, Δf counted from {centre}"),
    "from_edge": Text(
        "{formula}（Δf は {centre} ± {shift} からの離調）", "{formula}, Δf counted from {centre} ± {shift}"
    ),
    "inside_bandwidth": Text(
        "この周波数は必要周波数帯幅の内側ですが、この行は周波数を名指ししています",
        "this row names the frequency, although it lies inside the necessary bandwidth",
    ),
    "level_range": Text("{first}〜{last}", "{first} to {last}"),
    "limit": Text("{level}（{bandwidth}、{measured}、{provision}）", "{level} ({bandwidth}, {measured}; {provision})"),
    "needs_facts": Text("{facts} の指定が必要", "needs {facts}"),
    "left_to": Text("{names}による", "left to {names}"),
    "and": Text(" と ", " and "),
    "more_ranges": Text("{shown} ほか {count} 範囲", "{shown} and {count} more ranges"),
    # Reasons
    "applied": Text("{provision}（{title}）が当てはまります。", "{provision} ({title}) applies."),
    "displaced": Text(
        "{provision}（{title}）に代えて {by} によります。", "{provision} ({title}) is displaced by {by}."
    ),
    "partly_displaced": Text(
        "{provision}（{title}）は、{where}では {by} に置き換わります。",
        "{provision} ({title}) is displaced by {by} in {where}.",
    ),
    "yielded": Text(
        "{provision}（{title}）は、{by} が当てはまるため対象外です。", "{provision} ({title}) gives way to {by}."
    ),
    "undecided": Text(
        "{provision}（{title}）が当てはまるかどうかは {facts} によります。",
        "Whether {provision} ({title}) applies depends on {facts}.",
    ),
    "missed": Text(
        "{provision}（{title}）は、条件「{test}」を満たさないため当てはまりません。",
        "{provision} ({title}) does not apply; it asks for: {test}.",
    ),
    "in_out_of_band": Text("帯域外領域", "the out-of-band domain"),
    "in_spurious": Text("スプリアス領域", "the spurious domain"),
    "in_part": Text("{where}の一部", "part of {where}"),
    # Assumptions
    "assumed_power": Text(
        "{fact}は平均電力と同じ {power} としました（{name} で指定できます）。",
        "{fact} is taken as the mean power, {power}; state {name} if it differs.",
    ),
    "assumed_channels": Text(
        "単位チャネルの数は n = 1 としました（channels で指定できます）。",
        "One unit channel is taken (n = 1); state channels if there are more.",
    ),
    "assumed_emission": Text(
        "電波の型式は、どの項も名指ししていないものとしました。emission を指定すると答えが変わることがあります。",
        "The class of emission is taken as none that a clause names; stating emission could change the answer.",
    ),
    "assumed_flag": Text(
        "「{label}」には当たらないものとしました。当たる場合はフラグ {flag} で答えが変わることがあります。",
        "Taken as not {label}; the flag {flag} could change the answer.",
    ),
    "assumed_one_segment": Text(
        "セグメントは一つとしました。80+80 MHz の場合は paired_frequency を指定してください。",
        "One segment is taken; for 80+80 MHz state paired_frequency.",
    ),
    "assumed_outside": Text(
        "帯幅の指定がないため、搬送波以外の周波数は必要周波数帯幅の外側にあるものとしました。",
        "With no bandwidth given, any frequency but the carrier's is taken to lie outside the necessary bandwidth.",
    ),
    "assumed_narrow_harmonics": Text(
        "帯幅の指定がないため、高調波は中心周波数のちょうど整数倍だけとしました。",
        "With no bandwidth given, a harmonic is taken to be the exact multiple of the centre frequency.",
    ),
    # Warnings
    "not_in_edition": Text(
        "{edition} 版には「{system}」の規定がありません。条文を文字どおりに当てた結果です。"
        "{others} 版には規定があります。",
        "Edition {edition} does not know this system ({system}); the answer is what its text literally gives. "
        "Edition {others} knows it.",
    ),
    "outside_bands": Text(
        "{edition} 版は「{system}」について {frequency} を含む周波数帯を挙げていません。"
        "条文を文字どおりに当てた結果で、この周波数を使えるという意味ではありません。",
        "Edition {edition} names no band at {frequency} for this system ({system}). The answer is what the text "
        "literally gives, and does not mean that the frequency may be used.",
    ),
    "band_in_other_edition": Text("{others} 版にはこの周波数帯の規定があります。", "Edition {others} names this band."),
    "no_value": Text(
        "{provision} がこの送信設備に当てはまりますが、この条件に対する値を定めていません。",
        "{provision} governs this transmitter, but gives no value for these facts.",
    ),
    "several_clauses": Text(
        "{provisions} は互いを置き換えないため、すべての許容値を満たす必要があります。",
        "None of {provisions} displaces another, so all of them bind.",
    ),
    "tiers_differ": Text(
        "{provision} の電力区分は尖頭電力 {peak} で判定しました。平均電力 {mean} で判定すると別の区分になります。",
        "The tier of {provision} was chosen by peak power, {peak}; the mean power, {mean}, falls in another.",
    ),
    "unused_fact": Text(
        "{name} は、この送信設備に当てはまる規定では使われません。", "No provision that applies here uses {name}."
    ),
    "no_boundary": Text(
        "この周波数には領域の境界の規定がありません。", "The table gives no domain boundary at this frequency."
    ),
    "note": Text("{provision}: {text}", "{provision}: {text}"),
    "edition_notice": Text(
        "無線設備規則 別表第三号 {edition} 版（条文の最終確認 {seen}）。"
        "その後の改正は含みません。正式な条文が優先します。",
        "無線設備規則 別表第三号, edition {edition} (text last seen {seen}). "
        "Later amendments are not included, and the official text governs.",
    ),
}

# The names of the values that answers hold.
LABELS = {
    "limited": Text("許容値あり", "limited"),
    "in_band": Text("帯域内", "in band"),
    "exempt": Text("適用除外", "exempt"),
    "delegated": Text("告示・別図による", "left to a notice or figure"),
    "unspecified": Text("規定なし", "unspecified"),
    "needs": Text("入力が不足", "needs a fact"),
    "guidance": Text("参考値", "guidance"),
    "out_of_band": Text("帯域外領域", "out-of-band"),
    "spurious": Text("スプリアス領域", "spurious"),
    "mean": Text("平均電力", "mean power"),
    "carrier": Text("搬送波電力", "carrier power"),
    "peak": Text("尖頭電力", "peak power"),
    "eirp": Text("EIRP", "EIRP"),
    "feeder": Text("給電線", "at the feeder"),
    "radiated": Text("放射電力", "radiated"),
    "modulated": Text("変調時", "modulated"),
    "unmodulated": Text("無変調時", "unmodulated"),
    "reference": Text("周波数による", "by frequency"),
    "discrete": Text("一波ごと", "each emission"),
    "notice": Text("告示による", "in a notice"),
    "harmonics": Text("高調波", "harmonics"),
}


def message(code: str, **values: object) -> Text:
    return MESSAGES[code].format(**values)


def nearest(typed: str, names: Iterable[str]) -> Text:
    """A hint that names the most alike of `names`, by shared pairs of letters; empty where none is alike."""

    def pairs(name: str) -> set[str]:
        padded = f"^{fold(name[:100])}$"
        return {padded[index : index + 2] for index in range(len(padded) - 1)}

    wanted, best, best_score = pairs(typed), None, 0.3
    for name in names:
        offered = pairs(name)
        score = 2 * len(wanted & offered) / (len(wanted) + len(offered))
        if score > best_score:
            best, best_score = name, score
    return message("hint", name=best) if best else Text("", "")
