#include "app/widgets/facts_view.h"

#include "app/widgets/notice.h"

#include <QBoxLayout>

namespace dewline {

FactsView::FactsView(int boldRows, QWidget* parent)
    : QWidget(parent), _boldRows(boldRows), _lines(new QVBoxLayout(this)) {
    _lines->setContentsMargins(0, 4, 0, 0);
    _lines->setSpacing(3);
}

void FactsView::setFacts(const Facts& facts, const Units& units) {
    for (auto row = static_cast<int>(_rows.size()); row < std::ssize(facts); ++row) {
        auto* name = new QLabel;
        auto* value = new Notice(Notice::Tone::Remark);
        name->setTextFormat(Qt::PlainText);
        name->setAlignment(Qt::AlignTop);
        name->setPalette(value->palette());
        value->setPalette({});
        value->setAlignment(Qt::AlignTop | Qt::AlignRight);
        auto* line = new QHBoxLayout; // not a grid, so that a short name leaves room for a long value
        line->setSpacing(8);
        line->addWidget(name);
        line->addWidget(value, 1);
        _lines->addLayout(line);
        _rows.emplace_back(name, value);
    }
    for (std::size_t i = 0; i < _rows.size(); ++i) {
        const auto [name, value] = _rows[i];
        if (i < facts.size()) {
            const bool isHeading = facts[i].key.ends_with("_circuit");
            QFont weight = font();
            weight.setBold(isHeading);
            name->setFont(weight);
            weight.setBold(isHeading || static_cast<int>(i) < _boldRows);
            value->setFont(weight);
            name->setText(qt(facts[i].label, units));
            value->setText(qt(shownValue(facts[i], units)));
            const bool isNumber = facts[i].value.isNumber(); // it stays on one line with its unit, and its name wraps
            name->setWordWrap(isNumber);
            value->setSizePolicy(isNumber ? QSizePolicy::Fixed : QSizePolicy::Ignored, QSizePolicy::Preferred);
            value->setWordWrap(!isNumber);
            auto* line = qobject_cast<QHBoxLayout*>(_lines->itemAt(static_cast<int>(i))->layout());
            line->setStretch(0, isNumber ? 1 : 0);
            line->setStretch(1, isNumber ? 0 : 1);
            value->setAccessibleName(name->text() + " " + value->text());
        }
        value->setObjectName(i < facts.size() ? "fact-" + qt(facts[i].key) : QString());
        name->setVisible(i < facts.size());
        value->setVisible(i < facts.size());
    }
}

} // namespace dewline
