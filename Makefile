# Builds and installs libfeen, its headers and the command. packaging/ says how, and
# docs/platforms.md lists the variables.
# `make && sudo make install` works: installing what is up to date does not need Cargo.

PREFIX           ?= /usr/local
RUSTC            ?= rustc
STD              ?= yes
LDCONFIG         ?= ldconfig
CARGO_TARGET_DIR ?= target
export PREFIX RUSTC STD CARGO_TARGET_DIR

build   := $(CARGO_TARGET_DIR)/make
stage   := $(build)/stage/$(or $(CARGO_BUILD_TARGET),host)$(if $(filter-out yes,$(STD)),-std-$(STD))
package := $(build)/package
sources := Cargo.toml Cargo.lock build.rs $(shell find bindings/c grammar src -type f)

.PHONY: all install uninstall dist wheel playground test-embedding
.DELETE_ON_ERROR:

all: $(stage)/complete

$(package): $(wildcard packaging/*.rs)
	mkdir -p $(build)
	$(RUSTC) --edition 2024 packaging/main.rs -o $@

$(stage)/complete: $(package) $(sources)
	"$(package)" build . $(stage) all
	touch $@

install: all
	"$(package)" install . $(stage) all
	if [ -z "$(DESTDIR)" ] && [ "$$(id -u)" = 0 ] && command -v $(LDCONFIG) >/dev/null; then $(LDCONFIG) || true; fi

uninstall: $(package)
	"$(package)" uninstall . $(stage) all

dist: $(package)
	packaging/dist/archive "$(package)" "$(CARGO_TARGET_DIR)/dist"

wheel:
	packaging/dist/wheel "$(CARGO_TARGET_DIR)/dist"

playground:
	playground/build $(CARGO_TARGET_DIR)/playground

test-embedding:
	.ci/embedding
