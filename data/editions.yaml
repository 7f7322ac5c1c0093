# An edition is named by the day on which it came into force.
- edition: 2017-04-17
  text_seen: 2026-04-03
  in_force_until: 2017-07-20
- edition: 2026-03-25
  text_seen: 2026-04-03
