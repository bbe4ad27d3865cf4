#pragma once

#include <functional>
#include <string>
#include <vector>

namespace dewline {

/// An element at its end tag. Names have no namespace prefix.
struct XmlElement {
    std::string name;
    std::string text;
    std::vector<std::pair<std::string, std::string>> attributes;
    const XmlElement* parent = nullptr;

    /// Empty if it has none of that name.
    [[nodiscard]] std::string attribute(std::string_view wanted) const;
    [[nodiscard]] bool isInside(std::string_view ancestor) const;
};

/// Calls `visit` as each element ends, so children come before their parent. A document type, and with it
/// any entity that could be expanded, is refused. An empty document has no elements.
void walkXml(const std::string& bytes, const std::function<void(const XmlElement&)>& visit);

/// Fills a buffer with the next bytes, and returns how many. Zero at the end.
using ByteSource = std::function<std::size_t(char* buffer, std::size_t size)>;

/// The same for a document that is too large to hold.
void walkXml(const ByteSource& source, const std::function<void(const XmlElement&)>& visit);

} // namespace dewline
