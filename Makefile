# For a PARI outside the compiler's search path: make gp PARI_CFLAGS=-I/opt/pari/include
CFLAGS ?= -O2 -g
export CC PARI_CFLAGS

RELEASE := $(abspath $(or $(CARGO_TARGET_DIR),target))/release
GP := $(CURDIR)/target/gp
LIBRARY := $(RELEASE)/libmontes.so
BUILD_TOOLS := gcc m4 diffutils

.PHONY: build demo gp gp-shim test bench bench-pari header clean

build:
	@scripts/require $(BUILD_TOOLS)
	cargo build --release

demo: build
	"$(RELEASE)/montes" decompose @examples/genetics.txt 2

gp: build
	@scripts/require pari-gp libpari-dev
	@$(MAKE) --no-print-directory gp-shim

# The shim takes PARI's symbols from the gp that loads it, and the library from its own folder.
gp-shim:
	@mkdir -p "$(GP)"
	install -m 755 "$(LIBRARY)" "$(GP)"
	$(CC) $(CFLAGS) $(PARI_CFLAGS) -std=gnu11 -Wall -Wextra -Werror -fPIC -fvisibility=hidden -shared -Iinclude \
	  bindings/gp/*.c -L"$(GP)" -lmontes -pthread -Wl,-rpath,'$$ORIGIN' -o "$(GP)/libmontes-gp.so"
	sed 's|@SHIM@|$(GP)/libmontes-gp.so|' bindings/gp/montes.gp > "$(GP)/montes.gp"

test:
	@scripts/require $(BUILD_TOOLS) pari-gp libpari-dev valgrind
	cargo test

bench:
	@scripts/require $(BUILD_TOOLS)
	cargo bench --features bench-kernels

bench-pari: gp
	gp -q -f -D colors=no -D parisize=2G -D nbthreads=1 -D recover=0 "$(GP)/montes.gp" benches/pari.gp </dev/null

header:
	MONTES_WRITE_HEADER=1 cargo test --test header

clean:
	cargo clean
