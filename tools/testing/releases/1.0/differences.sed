# setup now gives a backpack the direct overlay, with the same parameters.
# trees.txt holds the older overlay to what it was.
s/^dtoverlay=textlcd-pcf8574,/dtoverlay=textlcd-i2c,/
