# Where a formula row does not meet its neighbour, and the law itself prints it so. `step` is the upper row's
# level less the lower row's, as printed. Rows that meet once their measuring bandwidths are allowed for need no entry.
- &low-ramp
  cite: "56(1)ア"
  frequency: 1612.5MHz
  step: 3.5dB
  reason: {ja: 傾き 23/15 の式は −58.5 dBW で終わり、次の行は −55 dBW から始まります。, en: "The slope of 23/15 ends at −58.5 dBW, and the next row starts at −55 dBW."}
- &narrower
  cite: "56(1)ア"
  frequency: 1621.5MHz
  step: -14dB
  reason: {ja: 測定帯域幅が 1 MHz から 30 kHz に変わります。帯域幅の比は 15.2 dB なので、1.2 dB の差が残ります。, en: "The measuring bandwidth falls from 1 MHz to 30 kHz. That accounts for 15.2 dB, which leaves 1.2 dB."}
- {<<: *low-ramp, cite: "37(5)イ", until: 2026-03-25}
- {<<: *narrower, cite: "37(5)イ", until: 2026-03-25}
- {<<: *low-ramp, cite: "37(4)イ", since: 2026-03-25}
- {<<: *narrower, cite: "37(4)イ", since: 2026-03-25}
- {<<: *low-ramp, cite: "37(6)ア", since: 2026-03-25}
- {<<: *narrower, cite: "37(6)ア", since: 2026-03-25}
- cite: "37(5)ウ"
  until: 2026-03-25
  frequency: 1624.5MHz
  step: -20dB
  reason: &deeper {ja: 測定帯域幅が 1 MHz から 30 kHz に変わります。帯域幅の比は 15.2 dB なので、4.8 dB の差が残ります。, en: "The measuring bandwidth falls from 1 MHz to 30 kHz. That accounts for 15.2 dB, which leaves 4.8 dB."}
- {cite: "37(4)ウ", since: 2026-03-25, frequency: 1624.5MHz, step: -20dB, reason: *deeper}
