namespace SurveyFit.Assessments;

/// <summary>The whole chain of Gedamke et al. (2009), from indices to r at zero abundance by both routes.</summary>
public sealed class Assessment
{
    private Assessment(AssessmentPlan plan, double level)
    {
        (Plan, Level) = (plan, Require.Level(level));
        if (plan.StockRecruit is null && plan.Trend is null)
        {
            throw new InvalidInputException("There is nothing to assess; add a [stock_recruit] table, a [trend] table or both, each with series or a survey.");
        }

        StockRecruit = plan.StockRecruit is null ? null : new(plan.StockRecruit, plan.LifeHistory, level);
        Trend = plan.Trend is null ? null : new(plan.Trend, plan.LifeHistory, level);
        Summary = [.. StockRecruit?.Summary() ?? [], .. Trend?.Summary() ?? []];
        IEnumerable<Notice> notices =
        [
            .. plan.IsSimulated ? [Notice.Note("simulated", "These data are simulated. They describe no real stock.")] : Array.Empty<Notice>(),
            .. plan.Notices,
            .. plan.StockRecruit?.Indices.Notices ?? [],
            .. plan.Trend?.Indices.Notices ?? [],
            .. StockRecruit?.Notices ?? [Skipped("stock_recruit")],
            .. Trend?.Notices ?? [Skipped("trend")],
            Notice.Note("limits-scope", $"The {Phrase.Percent(level)} limits carry the scatter about each curve and trend. They take the life history, F and the indices I and I_K as exact."),
        ];
        Notices = [.. notices.Distinct()];
    }

    /// <summary>The inputs.</summary>
    public AssessmentPlan Plan { get; }

    /// <summary>The confidence level of all limits.</summary>
    public double Level { get; }

    /// <summary>Every estimate of r, side by side.</summary>
    public IReadOnlyList<RateEstimate> Summary { get; }

    /// <summary>Every dropped row, default, assumption and reason for doubt.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal StockRecruitRoute? StockRecruit { get; }

    internal TrendRoute? Trend { get; }

    /// <summary>Runs each route that the plan has inputs for.</summary>
    public static Assessment Run(AssessmentPlan plan, double level = 0.95) => new(plan, level);

    private static Notice Skipped(string table) => Notice.Note("route-skipped", $"There are no inputs for [{table}], so that route is skipped.");
}
