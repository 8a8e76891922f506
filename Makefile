# For a PARI outside the compiler's search path: make gp PARI_CFLAGS=-I/opt/pari/include
CFLAGS ?= -O2 -g
export CC PARI_CFLAGS

RELEASE := $(abspath $(or $(CARGO_TARGET_DIR),target))/release
GP := $(CURDIR)/target/gp
BUILD_TOOLS := gcc m4 diffutils

.PHONY: build demo gp test header clean

build:
	@scripts/require $(BUILD_TOOLS)
	cargo build --release

demo: build
	"$(RELEASE)/montes" decompose @examples/genetics.txt 2

# The shim takes PARI's symbols from the gp that loads it, and the library from its own folder.
gp: build
	@scripts/require pari-gp libpari-dev
	@mkdir -p "$(GP)"
	install -m 755 "$(RELEASE)/libmontes.so" "$(GP)"
	$(CC) $(CFLAGS) $(PARI_CFLAGS) -std=gnu11 -Wall -Wextra -Werror -fPIC -fvisibility=hidden -shared -Iinclude \
	  bindings/gp/*.c -L"$(GP)" -lmontes -pthread -Wl,-rpath,'$$ORIGIN' -o "$(GP)/libmontes-gp.so"
	sed 's|@SHIM@|$(GP)/libmontes-gp.so|' bindings/gp/montes.gp > "$(GP)/montes.gp"

test:
	@scripts/require $(BUILD_TOOLS) pari-gp libpari-dev valgrind
	$(MAKE) gp
	cargo test

header:
	MONTES_WRITE_HEADER=1 cargo test --test header

clean:
	cargo clean
