#pragma once

#include "app/session/chart_settings.h"
#include "app/session/table_settings.h"
#include "engine/analysis/comparison.h"
#include "engine/analysis/deviations.h"
#include "engine/analysis/leak.h"
#include "engine/analysis/plant_log.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/refrigerants/user_fluid.h"

#include <set>

namespace dewline {

/// The fluids, blends and models that the user has defined.
class Workspace {
public:
    [[nodiscard]] const Catalogue& catalogue() const { return _catalogue ? *_catalogue : Catalogue::builtIn(); }
    [[nodiscard]] const std::vector<UserFluid>& fluids() const { return _fluids; }
    [[nodiscard]] const std::vector<Refrigerant>& blends() const { return _blends; }
    [[nodiscard]] const std::vector<ModelChoice>& models() const { return _models; }

    /// Each throws if the name is taken, unless by the very same thing.
    Refrigerant add(const UserFluid& fluid);
    void add(const Refrigerant& blend);
    void add(const ModelChoice& model);

    /// The built-in models that need no file, then the saved ones.
    [[nodiscard]] std::vector<ModelChoice> allChoices() const;

    bool operator==(const Workspace&) const = default;

private:
    void list(const Refrigerant& refrigerant);

    std::vector<UserFluid> _fluids;
    std::vector<Refrigerant> _blends;
    std::vector<ModelChoice> _models;
    std::shared_ptr<const Catalogue> _catalogue;
};

struct PinnedPoint {
    std::string name;
    Refrigerant fluid; ///< It shows while this fluid does.
    Input first, second;

    /// By two inputs that do not depend on the reference state.
    static PinnedPoint at(std::string name, const Refrigerant& fluid, const Properties& state);

    bool operator==(const PinnedPoint&) const = default;
};

enum class CompareView { Ranking, Sweep, Search, Leak };
inline constexpr Keys<CompareView, 4> compareViewKeys{{{CompareView::Ranking, "ranking"},
                                                       {CompareView::Sweep, "sweep"},
                                                       {CompareView::Search, "search"},
                                                       {CompareView::Leak, "leak"}}};

enum class SearchPlot { Cop, Capacity, Gwp, Glide, TradeOff };
inline constexpr Keys<SearchPlot, 5> searchPlotKeys{{{SearchPlot::Cop, "cop"},
                                                     {SearchPlot::Capacity, "capacity"},
                                                     {SearchPlot::Gwp, "gwp"},
                                                     {SearchPlot::Glide, "glide"},
                                                     {SearchPlot::TradeOff, "trade-off"}}};

struct CompareSettings {
    std::vector<Refrigerant> rivals;
    bool wholeCatalogue = false;
    Filter filter = Filter::forRetrofit();
    CompareView view = CompareView::Ranking;
    SweepSpec sweep = {};
    std::string sweptResult = "cop";
    std::map<std::string, Interval> otherRanges = {}; ///< Of the inputs that were swept before.
    bool isLikeForLike = true;                        ///< The cycle's temperatures are taken as means.
    std::vector<Refrigerant> components = {Catalogue::builtIn().find("R744"), Catalogue::builtIn().find("R32"),
                                           Catalogue::builtIn().find("R1234yf")};
    /// Of the search. It is not the fluid on show, since a blend that is found becomes that. None until the first
    /// search.
    std::optional<Refrigerant> baseline = {};
    SearchPlot searchPlot = SearchPlot::Cop;
    LeakSpec leak = {};

    bool operator==(const CompareSettings&) const = default;
};

enum class DeviationView { Plot, Map, Cycle, Terms };
inline constexpr Keys<DeviationView, 4> deviationViewKeys{{{DeviationView::Plot, "plot"},
                                                           {DeviationView::Map, "map"},
                                                           {DeviationView::Cycle, "cycle"},
                                                           {DeviationView::Terms, "terms"}}};

/// What a band of 1 stands for: 1 %, 1 kJ/kg or 10 J/(kg K).
inline double bandScale(Dimension deviation) {
    if (deviation == Dimension::Percent) {
        return 1;
    }
    return deviation == Dimension::Energy ? 1000 : 10;
}

struct DeviationSettings {
    DeviationView view = DeviationView::Plot;
    DeviationSpec spec = {.models = {{"geos3c"}, {"pr"}, {"srk"}}, .measures = {{Property::Volume, Side::Liquid}}};
    std::vector<Refrigerant> moreFluids = {};
    Against against = Against::Temperature;
    double band = 1; ///< In multiples of bandScale().
    ModelChoice mapModel{"pr"};
    Property mapProperty = Property::Density;
    Property termProperty = Property::Volume;       ///< Or h or s.
    std::map<Along, DeviationSpec> otherPaths = {}; ///< What was set for the other lines; the models are shared.

    [[nodiscard]] Dimension bandDimension() const {
        return spec.measures.empty() ? Dimension::Percent : spec.measures.front().deviationDimension();
    }

    bool operator==(const DeviationSettings&) const = default;
};

enum class TabId { Chart, Tables, Compare, Deviations, Plant, Log };
inline constexpr Keys<TabId, 6> tabKeys{{{TabId::Chart, "chart"},
                                         {TabId::Tables, "tables"},
                                         {TabId::Compare, "compare"},
                                         {TabId::Deviations, "deviations"},
                                         {TabId::Plant, "plant"},
                                         {TabId::Log, "log"}}};

enum class PlantView { Schematic, Profiles, Exergy };
inline constexpr Keys<PlantView, 3> plantViewKeys{
    {{PlantView::Schematic, "schematic"}, {PlantView::Profiles, "tq"}, {PlantView::Exergy, "exergy"}}};

/// Where the user is looking. It is saved, but is no edit: undo leaves it alone.
struct Viewpoint {
    using Zooms = std::map<std::string, Frame>; ///< By chart kind.

    Zooms zooms;
    TabId tab = TabId::Chart;
    Zooms upperZooms = {}; ///< Of a cascade's second chart.
    PlantView plantView = PlantView::Schematic;
    bool showsCases = false; ///< Below the chart, in place of the points.
    Zooms mapZooms = {};     ///< Of the error map.

    [[nodiscard]] Zooms& zoomsOf(std::size_t circuit) { return circuit == 0 ? zooms : upperZooms; }
    [[nodiscard]] const Zooms& zoomsOf(std::size_t circuit) const { return circuit == 0 ? zooms : upperZooms; }

    bool operator==(const Viewpoint&) const = default;
};

/// A fluid, a model and a cycle that were kept, to be seen beside the present ones.
struct Case {
    std::string name;
    Refrigerant fluid;
    ModelChoice model;
    PlantSpec cycle;
    Refrigerant upperFluid;
    bool isDrawn = true;

    bool operator==(const Case&) const = default;
};

/// What heads the cycle report.
struct ReportText {
    std::string title = {}, author = {}, notes = {};

    bool operator==(const ReportText&) const = default;
};

/// All that a user has made and chosen, as one value.
struct Session {
    Workspace workspace = {};
    Refrigerant fluid = Catalogue::builtIn().find("R134a");
    Basis basis = Basis::Mass;
    ModelChoice model = {};
    std::optional<ReferenceState> reference = {};
    Units units = Units();

    ChartSettings chart = {};
    std::pair<Input, Input> lookUp{givenT(278.15), givenQ(1)};
    std::vector<PinnedPoint> points = {};
    PlantSpec cycle = PlantSpec(); // with braces, GCC 12 takes the map inside for uninitialised
    Refrigerant upperFluid = Catalogue::builtIn().find("R717");
    /// The keys of the cycle's numbers that the user has set. Only the others may be given a starting value.
    std::set<std::string> typedInputs = {};
    std::vector<Case> cases = {};
    ReportText report = {};
    TableSettings table = {};
    std::vector<Refrigerant> cardFluids = {};
    CompareSettings compare{
        {Catalogue::builtIn().find("R1234yf"), Catalogue::builtIn().find("R513A"), Catalogue::builtIn().find("R290")}};
    DeviationSettings deviation = {};
    std::vector<DataPointer> data = {};
    LogPointer log = {}; ///< Of a running plant. Null if none was imported.
    Viewpoint viewpoint = {};

    /// Every other input stays as it is, even one that the new fluid cannot meet.
    void chooseFluid(const Refrigerant& refrigerant);
    /// Also turns to the fluid and the view in which the data can be seen.
    void addData(std::vector<DataSet> sets);
    /// Turns to the deviations from the present fluid's data.
    void showData();
    [[nodiscard]] std::optional<BinaryChart> binaryChart() const {
        return fluid.size() == 2 && !chart.showsPlot ? chart.binary : std::nullopt;
    }
    /// Whether the chart is one on which each place is a state, such as log p–h.
    [[nodiscard]] bool showsStateChart() const { return !chart.showsPlot && !binaryChart(); }
    /// Names the pair of axes on show, to which limits and notes belong.
    [[nodiscard]] std::string chartKey() const;
    [[nodiscard]] std::array<ChartAxis, 2> chartAxes() const;
    [[nodiscard]] AxisLimits axisLimits() const;
    [[nodiscard]] FamilyChoices families() const;
    /// In the order typed; the fluid on show comes first unless it is among them.
    [[nodiscard]] std::vector<Refrigerant> fluidsOnCard() const {
        return std::ranges::count(cardFluids, fluid) > 0 ? cardFluids : withFluid(cardFluids);
    }
    /// The fluid on show, then `others`, each once.
    [[nodiscard]] std::vector<Refrigerant> withFluid(const std::vector<Refrigerant>& others) const;

    bool operator==(const Session&) const = default;
};

} // namespace dewline
