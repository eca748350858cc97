using GraphColoring;
using GraphColoring.Primitives;
using Samples;

const int SlotsPerDay = 6, MostDays = 5, Rooms = 4, TalkCount = 60, SpeakerCount = 36, TrackCount = 6;

// An invented program. A color is a time slot, and the talks of one track conflict, since they share an audience.
var random = new RandomSource(seed: 1);
Talk[] talks = [.. Enumerable.Range(0, TalkCount).Select(number => new Talk(
    Title: $"Talk {number + 1}",
    Speaker: number % SpeakerCount,
    Track: random.Next(TrackCount),
    IsDouble: random.Next(6) == 0))];

// Each track opens with its introduction.
IEnumerable<(Talk, Talk)> introductions =
    from track in talks.GroupBy(talk => talk.Track)
    from talk in track.Skip(1)
    select (track.First(), talk);

ColoringProblem<Talk> conference = ColoringProblem
    .FromGroups(talks.GroupBy(talk => talk.Track), talks)
    .WithCapacity(Rooms)
    .WithWidths(talk => talk.IsDouble ? 2 : 1)
    .WithOrder(introductions)
    .WithRule(new OneTalkADay([.. talks.Select(talk => talk.Speaker)], SlotsPerDay, MostDays));
ColoringResult<Talk> program = conference.Solve();
Console.WriteLine($"Result: {program}");
foreach ((int slot, IReadOnlyList<Talk> running) in program.Classes.Index())
{
    string titles =
        string.Join(", ", running.Select(talk => program[talk] == slot ? talk.Title : $"{talk.Title} goes on"));
    Console.WriteLine($"Day {(slot / SlotsPerDay) + 1}, slot {(slot % SlotsPerDay) + 1}: {titles}");
}

// With only two days, some talks must be left out.
Console.WriteLine($"In two days: {conference.Spill(2 * SlotsPerDay)}");

internal sealed record Talk(string Title, int Speaker, int Track, bool IsDouble);
