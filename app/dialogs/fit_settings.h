#pragma once

#include "app/session/session.h"
#include "app/widgets/notice.h"
#include "engine/analysis/fit.h"
#include "engine/analysis/saturation_fit.h"

class QComboBox;
class QHBoxLayout;
class QLineEdit;
class QSpinBox;

namespace dewline {

/// The choices at the top of the fit dialog. Only those that the chosen equation takes are on view.
class FitSettings : public QWidget {
public:
    FitSettings(const Session& session, const Units& units, std::function<void()> changed);

    [[nodiscard]] bool isSaturation() const;
    /// Each throws for a field that cannot be read.
    [[nodiscard]] FitRequest request() const;
    /// Without its source, which takes time to prepare.
    [[nodiscard]] SaturationRequest saturationRequest() const;

    /// An empty kind stands for none that suits the data; the reference equation is then chosen.
    void suggest(const FitRequest& request);
    void setRanges(Interval temperatures, Interval pressures);

private:
    void addField(const QString& name, const QString& label, QWidget* field, int row);
    [[nodiscard]] double valueOf(const QLineEdit& field, Dimension dimension) const;
    /// After a bare number.
    void showUnit(QLineEdit& field) const;
    void showWhatApplies();

    const Session& _session;
    Units _units;
    std::function<void()> _changed;
    std::array<QHBoxLayout*, 2> _rows;
    std::map<QWidget*, QLabel*> _labels;
    QComboBox *_kind, *_base, *_cubic;
    QSpinBox* _terms;
    QLineEdit* _within;
    std::array<QLineEdit*, 4> _ends; ///< The lowest and the highest T, then p.
    std::map<QString, int> _termsByKind{{"erk", 4}, {"bwr", 7}};
};

} // namespace dewline
