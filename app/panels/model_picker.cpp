#include "app/dialogs/dialogs.h"
#include "app/panels/panels.h"
#include "app/tabs/report_tab.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QPainter>
#include <QPushButton>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace dewline {
namespace {

constexpr int detailRole = Qt::UserRole;
constexpr int popupWidth = 520;

/// A model's name over a line that says what it covers and where it is from, or why it cannot serve.
class DetailDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect detail =
            QFontMetrics(smaller(option.font))
                .boundingRect(QRect(0, 0, popupWidth - 36, 500), Qt::TextWordWrap, index.data(detailRole).toString());
        return {popupWidth, option.fontMetrics.height() + detail.height() + 8};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QPalette::ColorGroup group =
            index.flags().testFlag(Qt::ItemIsEnabled) ? QPalette::Normal : QPalette::Disabled;
        painter->save();
        painter->fillRect(option.rect, isSelected ? option.palette.highlight() : option.palette.base());
        painter->setPen(QApplication::palette().color(group, isSelected ? QPalette::HighlightedText : QPalette::Text));
        const QRect text = option.rect.adjusted(8, 4, -8, 0);
        painter->drawText(text, Qt::AlignLeft, index.data().toString());
        painter->setFont(smaller(option.font));
        painter->setPen(isSelected ? painter->pen().color() : Theme::current().colour(Ink::Muted));
        painter->drawText(text.adjusted(0, option.fontMetrics.height(), 0, 0), Qt::TextWordWrap,
                          index.data(detailRole).toString());
        painter->restore();
    }

private:
    static QFont smaller(QFont font) {
        font.setPointSizeF(0.88 * QFontInfo(font).pointSizeF());
        return font;
    }
};

bool isEntryFor(const ModelChoice& entry, const ModelChoice& model) {
    return entry.name == model.name && entry.family == model.family;
}

std::optional<Message> whyNotHere(const Session& session, const ModelChoice& model) {
    if (std::optional<Message> reason = whyNot(session.fluid, model)) {
        return reason;
    }
    const ModelInfo& info = modelInfo(model.family);
    const ChartKind& kind = chartKind(session.chart.kind);
    const bool needsComplete =
        session.viewpoint.tab == TabId::Compare || (session.viewpoint.tab == TabId::Chart && session.binaryChart());
    if (needsComplete && info.scope != ModelInfo::Scope::Complete) {
        return Message::tr(
            "%1 is a partial model; cycles, comparisons and phase diagrams need the reference equation or a cubic.",
            model.title());
    }
    if (session.viewpoint.tab == TabId::Chart && session.showsStateChart() && !session.fluid.hasReferenceEquation() &&
        (!info.gives(kind.x) || !info.gives(kind.y))) {
        return Message::tr("%1 gives no enthalpy or entropy; choose the p–v or p–T chart.", model.title());
    }
    return std::nullopt;
}

class ModelBox final : public QComboBox {
public:
    explicit ModelBox(Document& document) : _document(document) {
        setObjectName("model");
        setItemDelegate(new DetailDelegate(this));
        setMaxVisibleItems(14);
        setFocusPolicy(Qt::StrongFocus);
        view()->setMinimumWidth(popupWidth);
        connect(this, &QComboBox::activated, this, [this](int index) {
            _document.edit(Ui::tr("Model"), [&](Session& session) {
                ModelChoice model = _entries.at(static_cast<std::size_t>(index));
                session.model = isEntryFor(model, session.model) ? session.model : model;
            });
        });
        connect(&document, &Document::resultsChanged, this, &ModelBox::follow);
        follow();
    }

private:
    void follow() {
        const std::shared_ptr<const Results> results = _document.results();
        if (!results) {
            return;
        }
        const Session& session = results->session;
        if (const std::vector<ModelChoice> entries = session.workspace.allChoices();
            std::exchange(_entries, entries) != entries) {
            clear();
            for (const ModelChoice& entry : entries) {
                addItem(qt(entry.title()));
            }
        }
        const auto found = std::find_if(_entries.begin(), _entries.end(),
                                        [&](const ModelChoice& entry) { return isEntryFor(entry, results->model); });
        setCurrentIndex(found != _entries.end() ? static_cast<int>(found - _entries.begin()) : -1);
        // Which models can serve depends on the components, not on their shares, so a dragged blend asks only once.
        const Question question{session.fluid.components(), _entries, session.chartKey(),
                                session.binaryChart().has_value(), session.viewpoint.tab};
        if (std::exchange(_asked, question) != question) {
            _job.start(
                [results, entries = _entries](Work& work) {
                    std::vector<std::optional<Message>> reasons;
                    for (const ModelChoice& entry : entries) {
                        work.check();
                        reasons.push_back(whyNotHere(results->session, entry));
                    }
                    return reasons;
                },
                [this](const Outcome<std::vector<std::optional<Message>>>& outcome) {
                    describe(outcome.value.value_or(std::vector<std::optional<Message>>()));
                });
        }
    }

    void describe(const std::vector<std::optional<Message>>& reasons) {
        for (std::size_t i = 0; i < std::min(reasons.size(), _entries.size()); ++i) {
            const ModelInfo& info = modelInfo(_entries[i].family);
            const Message covers = Message::tr("Covers %1.", info.coverage);
            const Message source = info.source.empty() ? Message::tr("“dewline info” lists each fluid's sources.")
                                                       : Message::literal(info.source);
            QStandardItem* item = qobject_cast<QStandardItemModel*>(model())->item(static_cast<int>(i));
            item->setEnabled(!reasons[i]);
            item->setData(qt(Message::list({covers, reasons[i].value_or(source)}, " "), _document.units()), detailRole);
            item->setAccessibleDescription(item->data(detailRole).toString());
        }
    }

    using Question = std::tuple<std::vector<SubstancePointer>, std::vector<ModelChoice>, std::string, bool, TabId>;

    Document& _document;
    std::vector<ModelChoice> _entries;
    std::optional<Question> _asked;
    Job _job;
};

} // namespace

QWidget* makeModelPicker(Document& document) {
    auto* form = new Form(document);
    form->layout()->setContentsMargins(8, 4, 8, 8);
    form->addWidget(Ui::tr("Model"), new ModelBox(document));
    const auto hasOptions = [](const Session& session) {
        return modelInfo(session.model.family).hasOptions && session.model.name.empty();
    };
    form->addCheck("alpha3", Ui::tr("Three-parameter α"), bound(&Session::model, &ModelChoice::threeParameterAlpha))
        .isShown = hasOptions;
    form->addCheck("translated", Ui::tr("Volume translation"), bound(&Session::model, &ModelChoice::translatesVolume))
        .isShown = hasOptions;
    auto* interactions = new QPushButton(Ui::tr("Interaction parameters…"));
    QObject::connect(interactions, &QPushButton::clicked, form,
                     [&document, form] { makeInteractionDialog(document, form)->open(); });
    form->addWidget({}, interactions).isShown = [](const Session& session) {
        return modelInfo(session.model.family).isCubic && !session.fluid.isPure();
    };
    form->addSeveral<ModelChoice>(
            "overlays", Ui::tr("Overlay"),
            [](const Session& session) { return modelOptions(session, session.chart.overlays); },
            bound(&Session::chart, &ChartSettings::overlays))
        .isShown = [](const Session& session) { return session.viewpoint.tab == TabId::Chart; };
    form->refresh();
    return form;
}

} // namespace dewline
