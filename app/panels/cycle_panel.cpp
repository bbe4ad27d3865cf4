#include "app/panels/cycle_forms.h"
#include "app/panels/panels.h"
#include "app/plot/schematic.h"
#include "app/reports/cycle_report.h"
#include "app/session/cycle_edits.h"
#include "app/widgets/facts_view.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

namespace dewline {
namespace {

class SchematicView final : public QWidget {
public:
    explicit SchematicView(Document& document) : _document(document) {
        setAccessibleName(Ui::tr("Schematic of the cycle"));
        const auto follow = [this] {
            setFixedHeight(cycle() != nullptr ? static_cast<int>(250 * schematicProportion(*cycle())) : 0);
            update();
        };
        setObjectName("schematic");
        connect(&document, &Document::resultsChanged, this, follow);
        follow();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (cycle() != nullptr) {
            QPainter painter(this);
            painter.setOpacity(isEnabled() ? 1 : 0.3);
            drawSchematic(painter, rect(), *cycle(), Theme::current());
        }
    }

private:
    [[nodiscard]] const Plant* cycle() const {
        const std::shared_ptr<const Results>& results = _document.results();
        return results && results->cycle.value ? &*results->cycle.value : nullptr;
    }

    Document& _document;
};

/// Each component's duty.
Facts duties(const Plant& cycle) {
    Facts facts;
    for (const Step& step : cycle.steps) {
        const double duty = step.kind == StepKind::Compressor ? step.power : std::abs(step.heat);
        if (duty > 1e-9 * cycle.capacity) {
            facts.push_back(
                {"duty", step.name, duty, step.kind == StepKind::Compressor ? Dimension::Power : Dimension::Heat});
        }
    }
    return facts;
}

/// What the duty that fits has otherwise.
Message changesOf(const Results& results) {
    const bool isBlend = !results.session.fluid.isPure();
    const Facts given = cycleInputs(results.session.cycle, isBlend);
    Facts changes = cycleInputs(*results.fittingDuty, isBlend);
    std::erase_if(changes, [&](const Fact& fact) {
        const auto before = std::ranges::find(given, fact.key, &Fact::key);
        return before != given.end() && shownValue(*before, results.units()) == shownValue(fact, results.units());
    });
    if (results.session.cycle.usesMap() && !results.fittingDuty->usesMap()) {
        changes.push_back({"compressor", Message::tr("Compressor map"), Message::tr("none")});
    }
    return inOneLine(changes);
}

/// Why there is no cycle, and the way to one.
QWidget* makeRefusal(Document& document) {
    auto* box = new QWidget;
    auto* reason = new Notice(Notice::Tone::Error);
    auto* use = new QPushButton(Ui::tr("Use a duty that fits"));
    auto* changes = new Notice(Notice::Tone::Remark);
    use->setObjectName("fit-duty");
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{reason, use, changes}) {
        layout->addWidget(part);
    }
    QObject::connect(use, &QPushButton::clicked, box, [&document, use] {
        if (const std::shared_ptr<const Results> results = document.results();
            results && results->fittingDuty && !document.isComputing()) {
            document.edit(use->text(), [&](Session& session) {
                markAsTyped(session, std::exchange(session.cycle, *results->fittingDuty));
            });
        }
    });
    const auto follow = [=, &document] {
        const std::shared_ptr<const Results>& results = document.results();
        const std::optional<Error> error = results ? results->cycle.error : std::nullopt;
        const bool hasOffer = error && results->fittingDuty;
        reason->say(
            hasOffer ? qt(Message::tr("%1 cannot run this cycle. %2", results->session.fluid.name(), error->message()),
                          results->units())
                     : qt(error ? error->message() : Message(), document.units()));
        if (error && box->isVisible()) {
            scrollToTop(box);
        }
        use->setVisible(hasOffer);
        changes->say(hasOffer ? qt(changesOf(*results), results->units()) : QString());
    };
    QObject::connect(&document, &Document::resultsChanged, box, follow);
    follow();
    return box;
}

} // namespace

QWidget* makeCyclePanel(Document& document) {
    Form* main = makeMainCycleForm(document);
    Form* options = makeCycleOptionsForm(document);
    auto* toggle = new QToolButton;
    toggle->setObjectName("cycle-options");
    toggle->setText(Ui::tr("Losses and options"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setAutoRaise(true);
    const auto unfold = [=](bool open) {
        options->setVisible(open);
        toggle->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
    };
    QObject::connect(toggle, &QToolButton::clicked, options, [=] {
        unfold(options->isHidden());
        QTimer::singleShot(30, toggle, [=] { scrollToTop(toggle); }); // once the panel has made room
    });
    auto* warnings = new Notice(Notice::Tone::Warning);
    auto* figures = new FactsView(1);
    figures->setObjectName("cycle-facts");
    auto* components = new FactsView;
    auto* schematic = new SchematicView(document);
    const auto follow = [=, &document] {
        const std::shared_ptr<const Results>& results = document.results();
        if (!results) {
            return;
        }
        const auto& [cycle, error] = results->cycle;
        const bool blamesOption =
            error && !error->field().empty() && options->findChild<QWidget*>(qt(error->field())) != nullptr;
        main->blame(error);
        options->blame(error);
        if (blamesOption) {
            unfold(true);
        }
        const Origin origin = cycle ? cycleOrigin(*cycle) : Origin();
        figures->setFacts(cycle ? cycleFacts(*cycle, results->units()) : Facts(), results->units(), origin);
        components->setFacts(cycle ? duties(*cycle) : Facts(), results->units(), origin);
        for (QWidget* view : std::initializer_list<QWidget*>{figures, schematic, components}) {
            view->setEnabled(!error && !document.unreadInput());
        }
        warnings->say(cycle && !error ? cycle->warnings : Messages(), results->units());
    };
    QObject::connect(&document, &Document::resultsChanged, main, follow);
    QObject::connect(&document, &Document::unreadChanged, main, follow);
    // The inputs scroll by themselves, so that however many there are, the first results stay on view.
    auto* panel = new QWidget;
    QWidget* outcome = scrolling({makeRefusal(document), warnings, figures, schematic, components});
    outcome->setMinimumHeight(10 * panel->fontMetrics().height());
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(scrolling({main, toggle, options}));
    layout->addWidget(rule);
    layout->addWidget(outcome, 1);
    unfold(false);
    follow();
    return panel;
}

} // namespace dewline
