using SurveyFit.IO.Settings;
using SurveyFit.LifeHistories;

namespace SurveyFit.IO;

/// <summary>Reads the <c>[life_history]</c> table of a life-history or assessment file.</summary>
public static class LifeHistoryFile
{
    /// <summary>Reads the life history in a TOML file.</summary>
    public static LifeHistory Read(string path) => LifeHistoryTable.Read(AssessmentFile.Root(path, new())).Life;
}
