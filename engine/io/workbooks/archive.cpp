#include "engine/io/workbooks/archive.h"

#include "engine/io/files.h"
#include "engine/io/tabular/line_splitter.h"

#include <zip.h>

namespace dewline {
namespace {

/// A sheet's XML is several times as long as the text in it.
constexpr std::size_t mostUnpacked = 6 * largestFile;

} // namespace

void Archive::refuseAsDamaged() {
    throw Error(Cause::File, Message::tr("It is not an .xlsx workbook, or it is damaged."));
}

void Archive::refuseAsLarge() {
    throw Error(Cause::File,
                Message::tr("Unpacked, the workbook has more than %1 MB or %2 rows, the most that can be read.",
                            largestFile / 1'000'000, mostFileRows));
}

Archive::Archive(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* opened = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (opened == nullptr) {
        zip_source_free(source);
        refuseAsDamaged();
    }
    _archive.reset(opened, zip_discard);
}

Archive Archive::atPath(const std::string& path) {
    zip_t* opened = zip_open(path.c_str(), ZIP_RDONLY, nullptr);
    if (opened == nullptr) {
        refuseAsDamaged();
    }
    Archive archive;
    archive._archive.reset(opened, zip_discard);
    return archive;
}

std::vector<std::string> Archive::names() const {
    std::vector<std::string> result;
    for (zip_int64_t i = 0; i < zip_get_num_entries(_archive.get(), 0); ++i) {
        const char* name = zip_get_name(_archive.get(), static_cast<zip_uint64_t>(i), 0);
        result.emplace_back(name != nullptr ? name : "");
    }
    return result;
}

// The sizes that the archive states may lie, so the bytes are counted too.
ByteSource Archive::open(const std::string& name) {
    zip_stat_t stated;
    if (zip_stat(_archive.get(), name.c_str(), ZIP_FL_NOCASE, &stated) != 0) {
        return [](char* /*buffer*/, std::size_t /*size*/) -> std::size_t { return 0; };
    }
    if (stated.size > mostUnpacked) {
        refuseAsLarge();
    }
    zip_file_t* opened = zip_fopen_index(_archive.get(), stated.index, 0);
    if (opened == nullptr) {
        refuseAsDamaged();
    }
    return [this, entry = std::shared_ptr<zip_file_t>(opened, zip_fclose)](char* buffer, std::size_t size) {
        const zip_int64_t count = zip_fread(entry.get(), buffer, size);
        if (count < 0) {
            refuseAsDamaged();
        }
        _unpacked += static_cast<std::size_t>(count);
        if (_unpacked > mostUnpacked) {
            refuseAsLarge();
        }
        return static_cast<std::size_t>(count);
    };
}

} // namespace dewline
