#include "app/widgets/facts_view.h"

#include "app/widgets/notice.h"
#include "app/widgets/table_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QMouseEvent>
#include <QPainter>

namespace dewline {

FactsView::FactsView(int boldRows, QWidget* parent)
    : QWidget(parent), _boldRows(boldRows), _lines(new QVBoxLayout(this)) {
    _lines->setContentsMargins(0, 4, 0, 0);
    _lines->setSpacing(3);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Ui::tr("Copy"), this, [this] { copy(); });
    addAction(Ui::tr("Copy all"), this, [this] {
        select(0, static_cast<int>(_facts.size()) - 1);
        copy();
    });
}

int FactsView::rowAt(double y) const {
    int row = 0;
    while (row + 1 < std::ssize(_facts) && _lines->itemAt(row)->geometry().bottom() + 2 < y) {
        ++row;
    }
    return _facts.empty() ? -1 : row;
}

void FactsView::select(int anchor, int end) {
    const bool isValid = std::min(anchor, end) >= 0 && std::max(anchor, end) < std::ssize(_facts);
    _anchor = isValid ? anchor : -1;
    _end = isValid ? end : -1;
    update();
}

void FactsView::copy() const {
    const Facts part =
        _anchor < 0 ? _facts
                    : Facts(_facts.begin() + std::min(_anchor, _end), _facts.begin() + std::max(_anchor, _end) + 1);
    if (part.size() == 1) {
        QApplication::clipboard()->setText(qt(shownValue(part.front(), _units)));
    } else {
        copyTable(asList({}, part, _origin, _units), _units);
    }
}

void FactsView::paintEvent(QPaintEvent* /*event*/) {
    if (_anchor >= 0) {
        QColor shade = palette().color(QPalette::Highlight);
        shade.setAlpha(60);
        const QRect rows = _lines->itemAt(_anchor)->geometry() | _lines->itemAt(_end)->geometry();
        QPainter(this).fillRect(rows.adjusted(0, -1, 0, 1), shade);
    }
}

void FactsView::mousePressEvent(QMouseEvent* event) {
    const int row = rowAt(event->position().y());
    if (event->button() == Qt::LeftButton || _anchor < 0) {
        select(event->modifiers().testFlag(Qt::ShiftModifier) && _anchor >= 0 ? _anchor : row, row);
    }
}

void FactsView::mouseMoveEvent(QMouseEvent* event) {
    select(_anchor, rowAt(event->position().y()));
}

void FactsView::keyPressEvent(QKeyEvent* event) {
    const int last = static_cast<int>(_facts.size()) - 1;
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::SelectAll)) {
        select(0, last);
    } else if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) {
        const int row = std::min(last, std::max(0, _end + (event->key() == Qt::Key_Down ? 1 : -1)));
        select(event->modifiers().testFlag(Qt::ShiftModifier) && _anchor >= 0 ? _anchor : row, row);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void FactsView::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        select(-1, -1);
    }
}

void FactsView::setFacts(const Facts& facts, const Units& units, const Origin& origin) {
    _facts = facts;
    _units = units;
    _origin = origin;
    select(_anchor, _end);
    for (auto row = static_cast<int>(_rows.size()); row < std::ssize(facts); ++row) {
        auto* name = new QLabel;
        auto* value = new Notice(Notice::Tone::Remark);
        name->setTextFormat(Qt::PlainText);
        name->setAlignment(Qt::AlignTop);
        name->setPalette(value->palette());
        value->setPalette({});
        value->setTextInteractionFlags(Qt::NoTextInteraction);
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
            value->setText(qt(shownValue(facts[i], units)).replace(" %", "\u00a0%")); // a line must not begin with it
            const bool isNumber =
                facts[i].value.isNumber() &&
                facts[i].value.wording() == nullptr; // it stays on one line with its unit, and its name wraps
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
