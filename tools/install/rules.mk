# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
KVER ?= $(shell uname -r)
# DKMS, udev and Python look in these places whatever PREFIX is. Python's folder under
# /usr/local has a version in its name, and would be left behind by the next Debian.
SOURCEDIR = $(DESTDIR)/usr/src/textlcd-$(VERSION)
UDEVDIR ?= /etc/udev/rules.d
PYTHONDIR ?= /usr/lib/python3/dist-packages

SHAREDIR = $(DESTDIR)$(PREFIX)/share/textlcd
SHARED_FILES = $(OVERLAYS) tools/install/textlcd-takeover.conf tools/install/bootconfig.sh
UAPI_HEADER = $(DESTDIR)$(PREFIX)/include/linux/textlcd.h
UDEV_RULE = $(DESTDIR)$(UDEVDIR)/99-textlcd.rules
DOCDIR ?= $(PREFIX)/share/doc/textlcd
MANUAL_DIR = $(DESTDIR)$(DOCDIR)
MANUAL_FILES = $(patsubst Documentation/%,%,$(shell find Documentation -type f))
# What earlier releases installed in the manual's folder, and this one does not.
RETIRED_FILES = hacking.md performance.md
EXAMPLE_FILES = $(notdir $(shell find userspace/examples -maxdepth 1 -type f))
STATUS_PROGRAM = $(DESTDIR)$(PREFIX)/libexec/textlcd/lcd-status
STATUS_UNIT = $(DESTDIR)$(PREFIX)/lib/systemd/system/lcd-status.service
PYTHON_PACKAGE = $(DESTDIR)$(PYTHONDIR)/textlcd
PYTHON_FILES = $(shell find userspace/python/textlcd \( -name '*.py' -o -name py.typed \) -printf '%P\n')
MODULE_FILES = Kbuild dkms.conf $(filter-out %.mod.c,$(shell find driver -name '*.[ch]'))

INSTALLER = VERSION=$(VERSION) PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' KVER='$(KVER)' \
	PYTHONDIR='$(PYTHONDIR)' TAKEOVER='$(TAKEOVER)' tools/install/install.sh

install: ## everything, with what it needs; TAKEOVER=1 also claims hit,hd44780 nodes
	@$(INSTALLER) install

uninstall: ## undo that
	@$(INSTALLER) uninstall

deb: ## the Debian packages, in build/deb
	@BUILD='$(BUILD)' tools/install/deb.sh

install-source:
	rm -rf '$(SOURCEDIR)'
	for file in $(MODULE_FILES); do install -D -m 644 $$file '$(SOURCEDIR)'/$$file || exit; done

install-driver: install-source overlays
	install -D -m 644 -t '$(SHAREDIR)' $(SHARED_FILES)
	install -m 755 -t '$(SHAREDIR)' tools/install/boot-overlays
	install -D -m 644 userspace/udev/99-textlcd.rules '$(UDEV_RULE)'

install-header:
	install -D -m 644 driver/uapi/linux/textlcd.h '$(UAPI_HEADER)'

# The manual's links into the source tree are pointed at the installed copies.
install-manual:
	rm -f $(addprefix '$(MANUAL_DIR)'/,$(RETIRED_FILES))
	for file in $(MANUAL_FILES); do \
		install -D -m 644 Documentation/$$file '$(MANUAL_DIR)'/$$file || exit; done
	sed -i -e 's|](\.\./userspace/examples|](examples|g' \
		-e 's|](\.\./driver/uapi/|](../../../include/|g' '$(MANUAL_DIR)'/*.md
	install -D -m 644 -t '$(MANUAL_DIR)/examples' $(addprefix userspace/examples/,$(EXAMPLE_FILES))
	cd '$(MANUAL_DIR)/examples' && chmod 755 $$(grep -l '^#!/' $(EXAMPLE_FILES))

install-service:
	install -D -m 755 userspace/examples/lcd-status '$(STATUS_PROGRAM)'
	install -D -m 644 userspace/examples/lcd-status.service '$(STATUS_UNIT)'
	sed -i 's|/usr/local/|$(PREFIX)/|g' '$(STATUS_UNIT)'

install-python:
	rm -rf '$(PYTHON_PACKAGE)'
	for file in $(PYTHON_FILES); do \
		install -D -m 644 userspace/python/textlcd/$$file '$(PYTHON_PACKAGE)'/$$file || exit; done

uninstall-files:
	rm -rf '$(SOURCEDIR)' '$(PYTHON_PACKAGE)'
	rm -f '$(UAPI_HEADER)' '$(UDEV_RULE)' \
		$(addprefix '$(SHAREDIR)'/,$(notdir $(SHARED_FILES)) boot-overlays)
	rm -f '$(STATUS_PROGRAM)' '$(STATUS_UNIT)' $(addprefix '$(MANUAL_DIR)'/,$(MANUAL_FILES) \
		$(RETIRED_FILES) $(addprefix examples/,$(EXAMPLE_FILES)))
	for directory in '$(SHAREDIR)' '$(MANUAL_DIR)' "$$(dirname '$(STATUS_PROGRAM)')"; do \
		[ ! -d "$$directory" ] || find "$$directory" -type d -empty -delete; done

.PHONY: install uninstall deb install-source install-driver install-header install-manual \
	install-service install-python uninstall-files
