#pragma once

#include "engine/io/xml.h"

#include <memory>

struct zip;

namespace dewline {

/// A zip file, to read. What is damaged is an Error.
class Archive {
public:
    /// The bytes must outlive it.
    explicit Archive(std::string_view bytes);
    static Archive atPath(const std::string& path);

    [[nodiscard]] std::vector<std::string> names() const;
    /// It gives no bytes if there is no such entry.
    ByteSource open(const std::string& name);

    [[noreturn]] static void refuseAsDamaged();
    [[noreturn]] static void refuseAsLarge();

private:
    Archive() = default;

    std::shared_ptr<zip> _archive;
    std::size_t _unpacked = 0;
};

} // namespace dewline
