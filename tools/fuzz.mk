# SPDX-License-Identifier: GPL-2.0
# make fuzz: the driver's layers without I/O, in user space under libFuzzer.

O ?= build
FUZZ_FLAGS ?= -seed=1 -runs=5000

FUZZ_SOURCES := tools/testing/fuzz/fuzz.c $(patsubst %,drivers/textlcd/%.c, \
	input utf8 escape terminal charlcd screen geometry rom font fold unicode image update)
# The kernel's own headers, which tools/testing/fuzz/kernel.h stands in for.
FUZZ_EMPTY := bits bsearch ctype kernel minmax string

$(O)/fuzz/fuzz: $(FUZZ_SOURCES) tools/testing/fuzz/kernel.h \
		$(wildcard drivers/textlcd/*.h drivers/textlcd/*/*.h)
	@tools/testing/need.sh clang libclang-rt-dev
	@mkdir -p $(@D)/linux && touch $(FUZZ_EMPTY:%=$(@D)/linux/%.h)
	clang -g -O2 -Wall -Werror -funsigned-char -fsanitize=fuzzer,address,undefined \
		-fno-sanitize-recover=all -I$(@D) -Idrivers/textlcd \
		-include tools/testing/fuzz/kernel.h -o $@ $(FUZZ_SOURCES)

.PHONY: fuzz
fuzz: $(O)/fuzz/fuzz
	$< -dict=tools/testing/fuzz/streams.dict -artifact_prefix=$(<D)/ -max_len=512 \
		-len_control=0 -verbosity=0 -print_final_stats=1 -print_funcs=0 $(FUZZ_FLAGS)
