# setup now names the light of these boards, which stayed dark.
s/,light=waveshare$//
s/,light=dfrobot-v1.1$//
