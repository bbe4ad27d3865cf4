#include "tests/fuzz/parsers.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    dewline::feedParsers({data, size});
    return 0;
}
