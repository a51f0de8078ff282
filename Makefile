# SPDX-License-Identifier: GPL-2.0
# The targets that people use; see `make help`. The kernel's build reads Kbuild instead.

# KERNEL_SRC is Yocto's name for it.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
DTC ?= dtc
DTBO_DIR ?= dts

overlays := $(patsubst dts/%-overlay.dts,$(DTBO_DIR)/%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: modules modules_install dtbo deb html install uninstall clean help
.PHONY: check test test-kernels test-package coverage demo bench fuzz

# ARCH, CROSS_COMPILE, W and C reach kbuild by themselves, as all of make's variables do.
modules:
	@packaging/need-headers $(KDIR)
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

# It builds only if asked to, since it often runs as root. With nothing built, kbuild would
# install nothing and succeed.
modules_install: $(filter modules,$(MAKECMDGOALS))
	@packaging/need-headers $(KDIR)
	@test -e modules.order || { echo "No modules are built: run make first" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules_install

dtbo: $(overlays)

# The GPIO node has a unit address but no reg: that is how an overlay names a node after a pin.
$(DTBO_DIR)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v $(DTC) >/dev/null || \
		{ echo "No $(DTC): sudo apt install device-tree-compiler" >&2; exit 1; }
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

deb:
	@packaging/build-deb

html:
	@command -v sphinx-build >/dev/null || \
		{ echo "No sphinx-build: sudo apt install python3-sphinx" >&2; exit 1; }
	@sphinx-build -W --keep-going -E -q -b html Documentation build/html
	@echo "The manual is in build/html/index.html"

install uninstall:
	@packaging/$@

# Not kbuild's own clean: it needs the headers, which may be gone by now.
clean:
	rm -rf build $(overlays) drivers/auxdisplay/textlcd/charset/font-table.h
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \
		-o -name Module.symvers \) -exec rm -f {} +

check:
	@tests/setup/announce.sh $@
	@tests/run --quick

test:
	@tests/setup/announce.sh $@
	@tests/run --first

test-kernels:
	@tests/setup/announce.sh $@
	@tests/run --rest

test-package:
	@tests/setup/announce.sh $@
	@tests/package/check

coverage:
	@tests/setup/announce.sh $@
	@tests/gcov/run

demo:
	@tests/setup/announce.sh $@
	@tests/demo/run $(foreach name,$(MODULE),--module '$(name)') $(if $(SIZE),--size '$(SIZE)') \
		$(if $(PNG),--png '$(PNG)') $(if $(SHARE),--share '$(SHARE)')

bench:
	@tests/setup/announce.sh $@
	@tests/bench/run

fuzz:
	@tests/setup/announce.sh $@
	@tests/fuzz/run

help:
	@echo 'Building'
	@echo '  modules       the modules, in place (default); takes ARCH, CROSS_COMPILE, W, C'
	@echo '                and KDIR or KERNEL_SRC, now $(KDIR)'
	@echo '  dtbo          the Raspberry Pi overlays, dts/*.dtbo'
	@echo '  deb           a DKMS package, in build/'
	@echo '  html          the manual, in build/html/'
	@echo '  clean         remove all of the above'
	@echo 'Installing (as root)'
	@echo '  install       the modules through DKMS, overlays, udev rule and textlcd-setup'
	@echo '  uninstall     remove what install added'
	@echo '  modules_install'
	@echo '                only the modules that are built, without DKMS; takes KDIR or'
	@echo '                KERNEL_SRC, and INSTALL_MOD_PATH'
	@echo 'Without hardware (on Debian 12 or 13; each installs what it needs)'
	@echo '  demo          emulated panels in the terminal; takes MODULE, SIZE, PNG=file'
	@echo '                and SHARE=folder, and MODULE=list names the choices'
	@echo '  check         the quick tests, for between two edits'
	@echo '  test          linters, unit tests and end-to-end tests, each on one kernel'
	@echo '  test-kernels  the tests on the other kernels, and builds for yet more'
	@echo '  test-package  install, boot and remove the package in scratch Debians'
	@echo '  coverage      the lines of the driver that no test runs'
	@echo '  bench         speed, beside the in-tree driver'
	@echo '  fuzz          coverage-guided fuzzing of the parsers'
