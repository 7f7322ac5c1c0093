- edition: 2001-01-01
  text_seen: 2003-01-01
- edition: 2002-02-02
  text_seen: 2003-03-03
