#include "engine/io/xml.h"

#include "engine/core/error.h"

#include <QXmlStreamReader>

#include <deque>

namespace dewline {
namespace {

constexpr std::size_t deepest = 100;

std::string utf8(QStringView text) {
    if (std::ranges::any_of(text, [](QChar one) { return one.unicode() >= 0x80; })) {
        return text.toUtf8().toStdString();
    }
    return {text.utf16(), text.utf16() + text.size()}; // much the faster way for a sheet's millions of short names
}

[[noreturn]] void refuseDocumentType() {
    throw Error(Cause::File,
                Message::tr("It declares a document type or entities, which are not read; remove its DOCTYPE."));
}

/// Hands the parser a piece at a time.
class Feeder {
public:
    Feeder(const ByteSource& source, QXmlStreamReader& reader) : _source(source), _reader(reader) {}

    /// False at the end.
    bool feed() {
        constexpr std::string_view documentType = "<!DOCTYPE";
        const std::size_t kept = _piece.size();
        _piece.resize(kept + (1 << 16));
        _piece.resize(kept + _source(_piece.data() + kept, _piece.size() - kept));
        if (_piece.find(documentType) != std::string::npos) { // before the parser has spent any time on it
            refuseDocumentType();
        }
        const bool hasMore = _piece.size() > kept;
        _reader.addData(QByteArray(_piece.data() + kept, static_cast<qsizetype>(_piece.size() - kept)));
        _piece.erase(0, _piece.size() - std::min(_piece.size(), documentType.size()));
        return hasMore;
    }

private:
    const ByteSource& _source;
    QXmlStreamReader& _reader;
    std::string _piece;
};

void openElement(std::deque<XmlElement>& elements, QXmlStreamReader& reader) {
    elements.push_back({utf8(reader.name()), {}, {}, elements.empty() ? nullptr : &elements.back()});
    for (const QXmlStreamAttribute& attribute : reader.attributes()) {
        elements.back().attributes.emplace_back(utf8(attribute.name()), utf8(attribute.value()));
    }
    if (elements.size() > deepest) {
        reader.raiseError("nested too deeply");
    }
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
    std::string_view rest = bytes;
    walkXml(
        [&](char* buffer, std::size_t size) {
            const std::size_t count = rest.copy(buffer, size);
            rest.remove_prefix(count);
            return count;
        },
        visit);
}

void walkXml(const ByteSource& source, const std::function<void(const XmlElement&)>& visit) {
    constexpr std::size_t longestText = 1'000'000;
    QXmlStreamReader reader;
    Feeder feeder(source, reader);
    if (!feeder.feed()) {
        return;
    }
    std::deque<XmlElement> elements;
    while (!reader.atEnd() || (reader.error() == QXmlStreamReader::PrematureEndOfDocumentError && feeder.feed())) {
        reader.readNext();
        if (reader.isDTD()) {
            refuseDocumentType();
        } else if (reader.isStartElement()) {
            openElement(elements, reader);
        } else if (reader.isCharacters() && !elements.empty() && elements.back().text.size() < longestText) {
            elements.back().text += utf8(reader.text());
        } else if (reader.isEndElement()) {
            visit(elements.back());
            elements.pop_back();
        }
    }
    while (!reader.hasError() && feeder.feed()) { // an archive tests its check sum at the very end
    }
    if (reader.hasError()) {
        throw Error(Cause::File, Message::tr("It is not valid XML in line %1: %2", reader.lineNumber(),
                                             reader.errorString().toStdString()));
    }
}

} // namespace dewline
