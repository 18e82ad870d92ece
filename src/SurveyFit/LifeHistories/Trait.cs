namespace SurveyFit.LifeHistories;

/// <summary>The numbers of a life history that can be given a distribution. Each name is its settings key: MaturityAge is maturity_age.</summary>
internal enum Trait
{
    MaturityAge,
    MaxAge,
    NaturalMortality,
    MortalityMultiplier,
    OgiveIntercept,
    OgiveSlope,
    GestationYears,
    Fecundity,
    LitterSize,
    LitterIntercept,
    LitterSlope,
    FemaleShare,
    CycleYears,
    EggYears,
    EggSurvival,
    RecruitAge,
    GrowthLinf,
    GrowthK,
    GrowthT0,
    WeightA,
    WeightB,
    Temperature,
}

/// <summary>The settings keys of the traits.</summary>
internal static class Traits
{
    public static Trait[] All { get; } = Enum.GetValues<Trait>();

    public static string Key(this Trait trait) => Phrase.Name(trait).Replace('-', '_');
}
