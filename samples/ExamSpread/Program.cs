using GraphColoring;
using Samples;

// Each line has one student's exams. Give a file of your own, or get the generated one beside this program.
string path = args is [string given] ? given : Path.Combine(AppContext.BaseDirectory, "students.stu");
string[][] students =
    [.. File.ReadLines(path).Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];
Dictionary<string, int> sitting = students.SelectMany(exams => exams.Distinct()).CountBy(exam => exam).ToDictionary();

// The hall holds half as many again as the largest exam.
int seats = sitting.Values.Max() * 3 / 2;
ColoringProblem<string> exams =
    ColoringProblem.FromGroups(students).WithWeights(exam => sitting[exam]).WithCapacity(seats);
ColoringResult<string> shortest = exams.Solve();
Console.WriteLine($"{students.Length} students, {sitting.Count} exams, {seats} seats. Result: {shortest}");

// Four more slots leave room to spread each student's exams, and to mark the large ones early.
int slots = shortest.ColorCount + 4;
ColoringProblem<string> kind = exams.WithSpreadCost([16, 8, 4, 2, 1]).WithCost(new LateMarking(slots - 4, price: 2));
CostResult<string> timetable = kind.Optimize(slots);

IReadOnlyDictionary<string, double> before = kind.CountCosts(shortest.Colors, slots);
foreach ((string name, double share) in timetable.Costs)
{
    Console.WriteLine($"{name}: {before[name]} in the shortest timetable, {share} in {slots} slots");
}

foreach ((int slot, IReadOnlyList<string> held) in timetable.Classes.Index())
{
    Console.WriteLine($"Slot {slot + 1,2}, {held.Sum(exam => sitting[exam]),4} seats: {string.Join(", ", held)}");
}
