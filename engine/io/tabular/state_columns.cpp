#include "engine/io/tabular/state_columns.h"

#include "engine/io/tabular/label_columns.h"

#include <set>

namespace dewline {
namespace {

using Role = ColumnMeaning::Role;
using Columns = std::map<std::size_t, ColumnMeaning>;

bool holdsInput(const ColumnMeaning& meaning) {
    return meaning.role == Role::Value && about(meaning.property).canBeInput() && meaning.side == Side::Either;
}

class StateFinder {
public:
    StateFinder(const RawTable& table, Account& account) : _table(table), _account(account) {
        std::ranges::transform(table.headings(), std::back_inserter(_meanings), readHeading);
    }

    Columns find(const std::vector<std::string>& given) {
        std::set<Property> wanted;
        for (const std::string& name : given) {
            if (const std::optional<Property> property = findProperty(name);
                property && about(*property).canBeInput()) {
                wanted.insert(inputKind(*property));
            } else {
                takeNamed(name);
            }
        }
        _isWanted = [=, isFree = given.empty()](Property property) {
            return isFree || wanted.contains(inputKind(property));
        };
        takePlain();
        // Tables of T, p and u are common, and "U" is as often a voltage, so it stands back behind the others.
        takeSole([](const ColumnMeaning& one) { return one.property == Property::InternalEnergy; }, true);
        for (const Property property : {Property::Pressure, Property::Temperature}) {
            takeSensor(property);
        }
        // Beside a pressure, a saturation temperature says nothing new.
        takeSole(
            [&](const ColumnMeaning& one) {
                return one.isSaturated && (one.property == Property::Pressure || holds(Property::Quality));
            },
            false);
        requireTwo(given);
        return _columns;
    }

private:
    [[nodiscard]] bool holds(Property property) const {
        return std::ranges::any_of(_columns, [=](const auto& entry) { return entry.second.property == property; });
    }

    void take(std::size_t column, const ColumnMeaning& meaning) {
        if (holds(meaning.property)) {
            throw Error(Cause::Ambiguous, repeatedQuantity(_table.headings()[column]));
        }
        _columns[column] = meaning;
    }

    /// The name may bring the unit that the heading lacks.
    void takeNamed(const std::string& name) {
        for (const PropertyInfo& info : allProperties()) {
            const auto [bare, unit] = nameAndUnit(name, info.dimension);
            const std::optional<std::size_t> column =
                info.canBeInput() ? findColumn(_table, name, info.dimension) : std::nullopt;
            if (!column) {
                continue;
            }
            const ColumnMeaning& known = _meanings[*column];
            ColumnMeaning meaning =
                known.role == Role::Value && known.unit != nullptr ? known : readByUnit(_table.headings()[*column]);
            meaning = meaning.unit == nullptr && unit != nullptr
                          ? ColumnMeaning{.role = Role::Value, .property = info.property, .unit = unit}
                          : meaning;
            if (meaning.unit != nullptr && about(meaning.property).canBeInput()) {
                take(*column, meaning);
                return;
            }
        }
        throw Error(
            Cause::BadInput,
            Message::tr(
                "“%1” is neither an input, such as T or p, nor a column with the unit of one. Its headings are: %2.",
                excerpt(name), headingList()),
            "given");
    }

    void takePlain() {
        for (std::size_t i = 0; i < _meanings.size(); ++i) {
            const ColumnMeaning& meaning = _meanings[i];
            if (!holdsInput(meaning) || !_isWanted(meaning.property) || meaning.isSaturated || _columns.contains(i)) {
                continue;
            }
            const std::optional<Message> problem = meaning.problem(_table.headings()[i]);
            const bool isEnergy = meaning.property == Property::InternalEnergy;
            if (problem && meaning.unitText.empty() && !isEnergy) {
                throw Error(Cause::Ambiguous, *problem);
            }
            _doubt =
                _doubt ? _doubt : problem; // "P [kW]" is no pressure, and is carried, unless a column is then lacking
            if (!problem && !isEnergy) {
                take(i, meaning);
            }
        }
    }

    template <typename Condition>
    void takeSole(const Condition& condition, bool evenIfEnough) {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < _meanings.size(); ++i) {
            const ColumnMeaning& one = _meanings[i];
            if (holdsInput(one) && one.unit != nullptr && _isWanted(one.property) && !holds(one.property) &&
                condition(one)) {
                found.push_back(i);
            }
        }
        if (found.size() > 1) {
            _doubt = repeatedQuantity(_table.headings()[found[1]]);
        } else if (found.size() == 1 && (evenIfEnough || _columns.size() < 2)) {
            take(found[0], _meanings[found[0]]);
        }
    }

    /// "T_line" serves where it is the only temperature that is no saturation temperature, and the account says so.
    void takeSensor(Property property) {
        std::vector<std::size_t> found;
        Messages names;
        for (std::size_t i = 0; i < _meanings.size() && _columns.size() < 2 && _isWanted(property) && !holds(property);
             ++i) {
            const ColumnMeaning sensor = readByUnit(_table.headings()[i]);
            if (_meanings[i].role == Role::Other && sensor.unit != nullptr && sensor.property == property &&
                !isDerived(_table.headings()[i])) {
                found.push_back(i);
                names.push_back(_table.columnName(i));
            }
        }
        if (found.size() == 1) {
            take(found[0], readByUnit(_table.headings()[found[0]]));
            _account.remark(Message::tr("Column %1 was taken for “%2”.", names[0], about(property).name));
        } else if (!found.empty()) {
            _doubt = Message::tr("Several columns could be “%1”: %2. Name the two to use with --given.",
                                 about(property).name, Message::list(names));
        }
    }

    void requireTwo(const std::vector<std::string>& given) const {
        std::set<Property> kinds;
        for (const auto& [column, meaning] : _columns) {
            kinds.insert(inputKind(meaning.property));
        }
        if (kinds.size() < 2) {
            throw Error(Cause::BadInput,
                        _doubt.value_or(Message::tr("It needs two state columns with their units, such as “T [°C]” and "
                                                    "“p [bar]”; its headings are: %1.",
                                                    headingList())),
                        given.empty() ? "" : "given");
        }
    }

    [[nodiscard]] std::string headingList() const { return excerpt(joined(_table.headings(), ", ")); }

    const RawTable& _table;
    Account& _account;
    std::vector<ColumnMeaning> _meanings;
    std::function<bool(Property)> _isWanted;
    Columns _columns;
    std::optional<Message> _doubt;
};

} // namespace

bool isDerived(std::string_view heading) {
    static constexpr std::array<std::string_view, 22> marks{
        "sat",     "dew",  "bub", "superh", "subc",  "diff", "delta", "Δ",    "drop",     "set",       "amb",
        "outdoor", "room", "air", "water",  "brine", "oil",  "atm",   "baro", "überhitz", "unterkühl", "soll"};
    static constexpr std::array<std::string_view, 10> words{"sh",  "sc",  "dt", "dp", "sst",
                                                            "sdt", "sct", "to", "t0", "tc"};
    return std::ranges::any_of(marks, [text = lowered(heading)](
                                          std::string_view mark) { return text.find(mark) != std::string::npos; }) ||
           std::ranges::any_of(wordsOf(heading),
                               [](const std::string& word) { return std::ranges::count(words, word) > 0; });
}

std::optional<std::size_t> findColumn(const RawTable& table, std::string_view name, Dimension dimension) {
    const auto [bare, unit] = nameAndUnit(name, dimension);
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < table.headings().size(); ++i) {
        const std::string& heading = table.headings()[i];
        if (heading == trimmed(name)) {
            return i;
        }
        const auto [own, ownUnit] = nameAndUnit(heading, dimension);
        if (wordsOf(heading) == wordsOf(name) ||
            (wordsOf(own) == wordsOf(bare) && (unit == nullptr || ownUnit == nullptr || unit == ownUnit))) {
            found.push_back(i);
        }
    }
    if (found.size() > 1) {
        throw Error(Cause::Ambiguous, repeatedQuantity(table.headings()[found[1]]));
    }
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

std::map<std::size_t, ColumnMeaning> stateColumns(const RawTable& table, const std::vector<std::string>& given,
                                                  Account& account) {
    return StateFinder(table, account).find(given);
}

std::vector<std::string> givenNames(std::string_view text) {
    for (const char separator : {';', ',', '-', ' '}) {
        std::vector<std::string> names = split(text, separator);
        std::ranges::transform(names, names.begin(),
                               [](const std::string& name) { return std::string(trimmed(name)); });
        std::erase(names, "");
        if (names.size() == 2) {
            return names;
        }
    }
    throw Error(Cause::BadInput, Message::tr("“%1” is not a pair of inputs, such as T,p.", excerpt(text)), "given");
}

} // namespace dewline
