#include "app/panels/cycle_forms.h"
#include "app/panels/panels.h"
#include "app/plot/schematic.h"
#include "app/reports/cycle_report.h"
#include "app/widgets/facts_view.h"

#include <QPainter>
#include <QToolButton>

namespace dewline {
namespace {

class SchematicView final : public QWidget {
public:
    explicit SchematicView(Document& document) : _document(document) {
        setAccessibleName(Ui::tr("Schematic of the cycle"));
        connect(&document, &Document::resultsChanged, this, [this] {
            setFixedHeight(cycle() != nullptr ? static_cast<int>(250 * schematicProportion(*cycle())) : 0);
            update();
        });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (cycle() != nullptr) {
            QPainter painter(this);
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
            facts.push_back({"duty", step.name, duty, Dimension::Power});
        }
    }
    return facts;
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
    QObject::connect(toggle, &QToolButton::clicked, options, [=] { unfold(options->isHidden()); });
    auto* warnings = new Notice(Notice::Tone::Warning);
    auto* figures = new FactsView(1);
    figures->setObjectName("cycle-facts");
    auto* components = new FactsView;
    const auto follow = [=, &document] {
        const std::shared_ptr<const Results>& results = document.results();
        if (!results) {
            return;
        }
        const auto& [cycle, error] = results->cycle;
        const bool blamesOption =
            error && !error->field().empty() && options->findChild<QWidget*>(qt(error->field())) != nullptr;
        main->showError(blamesOption ? std::nullopt : error);
        options->showError(blamesOption ? error : std::nullopt);
        if (blamesOption) {
            unfold(true);
        }
        figures->setFacts(cycle ? cycleFacts(*cycle) : Facts(), results->units());
        components->setFacts(cycle ? duties(*cycle) : Facts(), results->units());
        for (QWidget* view : {figures, components}) {
            view->setEnabled(!error);
        }
        warnings->say(cycle && !error ? cycle->warnings : Messages(), results->units());
    };
    QObject::connect(&document, &Document::resultsChanged, main, follow);
    QWidget* panel = scrolling({main, toggle, options, warnings, figures, new SchematicView(document), components});
    unfold(false);
    follow();
    return panel;
}

} // namespace dewline
