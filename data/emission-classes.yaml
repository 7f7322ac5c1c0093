# The symbols of a class of emission, one line a position (電波法施行規則第4条の2).
- NAHRJBCFGDPKLMQVWX
- "0123789X"
- NABCDEFWX
