#include "engine/io/xml.h"

#include "engine/core/error.h"

#include <QBuffer>
#include <QXmlStreamReader>

#include <deque>

namespace dewline {
namespace {

constexpr std::size_t deepest = 100;

std::string utf8(QStringView text) {
    return text.toUtf8().toStdString();
}

[[noreturn]] void refuseDocumentType() {
    throw Error(Cause::File,
                Message::tr("It declares a document type or entities, which are not read; remove its DOCTYPE."));
}

} // namespace

std::string XmlElement::attribute(std::string_view wanted) const {
    for (const auto& [key, value] : attributes) {
        if (key == wanted) {
            return value;
        }
    }
    return {};
}

bool XmlElement::isInside(std::string_view ancestor) const {
    const XmlElement* element = parent;
    while (element != nullptr && element->name != ancestor) {
        element = element->parent;
    }
    return element != nullptr;
}

void walkXml(const std::string& bytes, const std::function<void(const XmlElement&)>& visit) {
    if (bytes.find("<!DOCTYPE") != std::string::npos) { // before the parser has spent any time on it
        refuseDocumentType();
    }
    QByteArray data = QByteArray::fromRawData(bytes.data(), std::ssize(bytes));
    QBuffer buffer(&data); // through a device the parser decodes a piece at a time
    buffer.open(QIODevice::ReadOnly);
    QXmlStreamReader reader(&buffer);
    std::deque<XmlElement> open;
    while (!bytes.empty() && !reader.atEnd()) {
        reader.readNext();
        if (reader.isDTD()) {
            refuseDocumentType();
        } else if (reader.isStartElement()) {
            open.push_back({utf8(reader.name()), {}, {}, open.empty() ? nullptr : &open.back()});
            for (const QXmlStreamAttribute& attribute : reader.attributes()) {
                open.back().attributes.emplace_back(utf8(attribute.name()), utf8(attribute.value()));
            }
            if (open.size() > deepest) {
                reader.raiseError("nested too deeply");
            }
        } else if (reader.isCharacters() && !open.empty() && (!reader.isWhitespace() || open.back().text.empty())) {
            open.back().text += utf8(reader.text());
        } else if (reader.isEndElement()) {
            visit(open.back());
            open.pop_back();
        }
    }
    if (reader.hasError()) {
        throw Error(Cause::File, Message::tr("It is not valid XML in line %1: %2", reader.lineNumber(),
                                             reader.errorString().toStdString()));
    }
}

} // namespace dewline
