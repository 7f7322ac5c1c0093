# A made-up table, small enough to compile many times.
version: 0.0.1
licence: CC BY 4.0
licence_url: https://example.org/licence
official_url: https://example.org/text
title: {ja: 試験用の表, en: A table for tests}
credit: {ja: 架空の値です。, en: The values are made up.}
