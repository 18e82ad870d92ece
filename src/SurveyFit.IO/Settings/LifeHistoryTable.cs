using SurveyFit.LifeHistories;

namespace SurveyFit.IO.Settings;

/// <summary>The <c>[life_history]</c> table, which is the same in every file that needs it.</summary>
internal static class LifeHistoryTable
{
    public static (LifeHistory Life, List<Notice> Defaults) Read(SettingsTable root)
    {
        var table = (root.Table("life_history") ?? throw root.Missing("[life_history]", "a table with maturity_age, max_age and natural_mortality"))
            .Allowing("maturity_age", "max_age", "natural_mortality", "fecundity", "egg_years", "recruit_age", "selectivity", "weight_at_age");
        AgeSchedule? Schedule(string key) => table.Numbers(key) is { } values ? table.Locating(() => AgeSchedule.ByAge(values), key) : null;

        var life = table.Locating(() => new LifeHistory(
            table.Number("maturity_age") ?? throw table.Missing("maturity_age", "the age at maturity in years"),
            table.Number("max_age") ?? throw table.Missing("max_age", "the last age that breeds"),
            Schedule("natural_mortality") ?? throw table.Missing("natural_mortality", "M per year, or a list by age from 0"))
        {
            Fecundity = table.Number("fecundity"),
            EggYears = table.Whole("egg_years") ?? 0,
            RecruitAge = table.Number("recruit_age"),
            Selectivity = Schedule("selectivity") ?? AgeSchedule.Constant(1),
            WeightAtAge = Schedule("weight_at_age"),
        });
        (string Key, string Value)[] defaults = [("egg_years", "0"), ("selectivity", "1 at every age")];
        return (life, [.. defaults.Where(item => table[item.Key] is null).Select(item => Notice.Note("default", $"{item.Key} is {item.Value} by default."))]);
    }
}
