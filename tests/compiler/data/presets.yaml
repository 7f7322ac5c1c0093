- id: tag
  name: {ja: タグ, en: A tag}
  facts: {system: tag, frequency: 920MHz, emission: F1D, flags: hopping}
  source: {ja: 架空, en: Made up.}
