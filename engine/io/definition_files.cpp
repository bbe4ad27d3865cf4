#include "engine/io/definition_files.h"

#include "engine/io/files.h"
#include "engine/io/text_decoding.h"

namespace dewline {

UserFluid loadFluidFile(const std::string& path) {
    return naming(path, [bytes = readFile(path)] { return readFluidFile(decodeText(bytes)); });
}

ModelChoice loadModelFile(const std::string& path) {
    return naming(path, [&, bytes = readFile(path)] { return readModelFile(decodeText(bytes), fileNameOf(path)); });
}

} // namespace dewline
