#pragma once

#include "app/session/session.h"

namespace dewline {

/// One command's arguments, as typed. A value that cannot be read is an Error of cause BadInput that names its option.
class Arguments {
public:
    std::vector<std::string> words;
    std::map<std::string, std::vector<std::string>> options;
    Units baseUnits; ///< What the unit options change, unless --units replaces it.

    [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
    [[nodiscard]] std::string text(const std::string& option, const std::string& otherwise = {}) const;
    /// Split at commas.
    [[nodiscard]] std::vector<std::string> list(const std::string& option) const;
    [[nodiscard]] double quantity(const std::string& option, Dimension dimension) const;
    [[nodiscard]] std::vector<double> quantities(const std::string& option, Dimension dimension) const;
    [[nodiscard]] std::size_t count(const std::string& option, std::size_t otherwise) const;
    /// From --from and --to, which come together or not at all.
    [[nodiscard]] std::optional<Interval> range(Dimension dimension, const std::string& from = "from",
                                                const std::string& to = "to") const;
    /// Throws unless there are from `least` to `most` words.
    void requireWords(std::size_t least, std::size_t most, const Message& usage) const;
    void require(const std::string& option) const;
    /// Throws if the option was given, since it would be ignored in silence.
    void forbid(const std::string& option) const;

    /// By name, by composition, or from a fluid file. A list of names without shares gets equal ones.
    Refrigerant fluid(const std::string& text, bool sharesMayBeMissing = false);
    [[nodiscard]] const Catalogue& catalogue() const { return _workspace.catalogue(); }
    /// By key, or from a model file.
    static ModelChoice modelNamed(const std::string& text);
    [[nodiscard]] ModelChoice model() const { return modelNamed(text("model", "reference")); }
    [[nodiscard]] std::vector<ModelChoice> models(const std::string& option) const;
    /// Throws for an interaction parameter that is not of this fluid.
    [[nodiscard]] SourcePointer source(const Refrigerant& refrigerant) const;
    /// Throws for an interaction parameter that is of none of these.
    void requirePairsIn(const std::vector<Refrigerant>& refrigerants) const;
    [[nodiscard]] std::optional<ReferenceState> reference() const;
    [[nodiscard]] Basis basis() const { return has("mole") ? Basis::Mole : Basis::Mass; }
    [[nodiscard]] GwpScale gwpScale() const { return fromKey(gwpScaleKeys, text("gwp", "default")); }
    /// For the molar mass of the first fluid that was named.
    [[nodiscard]] Units units() const;

private:
    [[nodiscard]] double read(const std::string& option, const std::string& text, Dimension dimension,
                              const Units& units) const;

    Workspace _workspace;
    double _molarMass = 0;
};

} // namespace dewline
