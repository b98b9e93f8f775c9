# Builds and installs libfeen, its headers and the command, on a system with ELF and GNU binutils.
# `make && sudo make install` works: installing what is up to date does not need Cargo.

PREFIX     ?= /usr/local
BINDIR     ?= $(PREFIX)/bin
INCLUDEDIR ?= $(PREFIX)/include
DATADIR    ?= $(PREFIX)/share
# Absolute, or relative to PREFIX.
LIBDIR     ?= lib

CARGO    ?= cargo
OBJCOPY  ?= objcopy
STRIP    ?= strip
LDCONFIG ?= ldconfig

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Every release runs the programs of those before it, so this never changes.
SONAME  := libfeen.so.1
SHARED  := libfeen.so.$(VERSION)

libdir  := $(if $(filter /%,$(firstword $(LIBDIR))),,$(PREFIX)/)$(LIBDIR)
build   := $(abspath $(or $(CARGO_TARGET_DIR),target))/make
sources := Makefile Cargo.toml Cargo.lock build.rs $(shell find grammar src -type f)

.PHONY: all install uninstall test-embedding
.DELETE_ON_ERROR:

all: $(build)/$(SHARED) $(build)/libfeen.a $(build)/feen

# The SONAME is given here, since one from build.rs would leak into dependants' own libraries.
$(build)/$(SHARED): $(sources)
	mkdir -p $(build)
	$(CARGO) rustc --locked --release --lib --crate-type cdylib,staticlib \
	  --no-default-features --features avx2,capi --target-dir $(build)/library \
	  -- -C link-arg=-Wl,-soname,$(SONAME) --print native-static-libs=$(build)/library/native-libs
	$(STRIP) -o $@ $(build)/library/release/libfeen.so

# One object in which only feen_* is global, so that it links beside any other Rust library.
$(build)/libfeen.a: $(build)/$(SHARED)
	$(LD) -r --force-group-allocation --gc-sections -o $(build)/feen.o \
	  $$(grep -o 'feen_[a-z_]*(' include/feen.h | sed 's/^/-u /; s/($$//') \
	  $(build)/library/release/libfeen.a
	$(OBJCOPY) --strip-debug -R .llvmbc -R .llvmcmd -w -G 'feen_*' $(build)/feen.o
	rm -f $@ && $(AR) rcs $@ $(build)/feen.o

$(build)/feen: $(sources)
	$(CARGO) build --locked --release --bin feen --target-dir $(build)/..
	mkdir -p $(build) && $(STRIP) -o $@ $(build)/../release/feen

# The compiler adds its own runtime and libc, and -lgcc_s would fail under -static.
private = $(filter-out -lgcc_s -lc,$(shell cat $(build)/library/native-libs))
fill = sed -e 's|@VERSION@|$(VERSION)|g' -e 's|@SONAME@|$(SONAME)|g' -e 's|@PREFIX@|$(PREFIX)|g' \
  -e 's|@LIBDIR@|$(libdir)|g' -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|g' -e 's|@PRIVATE@|$(private)|g'
into = install -D -m 644 /dev/stdin

install: all
	install -D -m 755 $(build)/feen "$(DESTDIR)$(BINDIR)/feen"
	install -D -m 644 -t "$(DESTDIR)$(INCLUDEDIR)" include/feen.h include/feen.hpp
	install -D -m 644 -t "$(DESTDIR)$(libdir)" $(build)/libfeen.a
	install -m 755 $(build)/$(SHARED) "$(DESTDIR)$(libdir)"
	ln -sf $(SHARED) "$(DESTDIR)$(libdir)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(libdir)/libfeen.so"
	$(fill) packaging/feen.pc.in | $(into) "$(DESTDIR)$(libdir)/pkgconfig/feen.pc"
	$(fill) packaging/feenConfig.cmake.in | $(into) "$(DESTDIR)$(libdir)/cmake/feen/feenConfig.cmake"
	$(fill) packaging/feenConfigVersion.cmake.in | \
	  $(into) "$(DESTDIR)$(libdir)/cmake/feen/feenConfigVersion.cmake"
	$(build)/feen generate man | $(into) "$(DESTDIR)$(DATADIR)/man/man1/feen.1"
	$(build)/feen generate bash | $(into) "$(DESTDIR)$(DATADIR)/bash-completion/completions/feen"
	$(build)/feen generate zsh | $(into) "$(DESTDIR)$(DATADIR)/zsh/site-functions/_feen"
	$(build)/feen generate fish | $(into) "$(DESTDIR)$(DATADIR)/fish/vendor_completions.d/feen.fish"
	if [ -z "$(DESTDIR)" ] && [ "$$(id -u)" = 0 ]; then $(LDCONFIG) || true; fi

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/feen" $(foreach file,feen.h feen.hpp,"$(DESTDIR)$(INCLUDEDIR)/$(file)")
	rm -f $(foreach file,libfeen.a libfeen.so $(SONAME) $(SHARED) pkgconfig/feen.pc \
	  cmake/feen/feenConfig.cmake cmake/feen/feenConfigVersion.cmake,"$(DESTDIR)$(libdir)/$(file)")
	rm -f $(foreach file,man/man1/feen.1 bash-completion/completions/feen zsh/site-functions/_feen \
	  fish/vendor_completions.d/feen.fish,"$(DESTDIR)$(DATADIR)/$(file)")

test-embedding:
	.ci/embedding
