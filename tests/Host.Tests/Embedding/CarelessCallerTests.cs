using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;
using HxPlugins.Host.Tests.Exchangers;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Host.Tests.Embedding;

/// <summary>A null argument is named, and a result can always be logged.</summary>
public class CarelessCallerTests
{
    private static readonly Exchanger Core = Cores.Bare(Arrangement.Counterflow, 4000);
    private static readonly BoundSurface Surface = Cores.Plain.Surface!;

    public static TheoryData<string> Kinds => ["rating", "surface", "film"];

    [Fact]
    public void Every_public_method_names_a_null_argument()
    {
        HxHost host = Loaded.Host;
        JobInput job = JobInput.FromFile(Repository.PathOf("examples/oil-cooler.json"));
        JobInput points = JobInput.FromText("re,f,j\n100,0.2,0.05\n300,0.1,0.03\n1000,0.05,0.02\n2000,0.04,0.015\n");
        FitResults fit = host.Fit(points, new() { PowerLaw = true }, TestContext.Current.CancellationToken);
        var side = new NominalSide(Cores.Flow(Cores.Water, 1, 300));
        object[] samples =
        [
            fit, host, Surface, Core, Cores.Plain, job, host.Rate(job), Cores.Water, Stream.Null, "air", SizingTarget.Duty(1),
            side, new Nominal(side, side), new ExchangerCase(Core, default, default),
            new ValidateOptions { Models = ["osf"] }, new FitOptions(), new Microsoft.Extensions.DependencyInjection.ServiceCollection(),
        ];
        var nullability = new NullabilityInfoContext();
        string[] faults =
        [
            .. from type in typeof(HxHost).Assembly.GetExportedTypes()
               from method in type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
                   .OfType<MethodBase>()
               where !method.IsDefined(typeof(System.Runtime.CompilerServices.CompilerGeneratedAttribute))
                   && !(type.IsValueType && method.IsConstructor)
               from parameter in method.GetParameters()
               where !parameter.ParameterType.IsValueType && !parameter.ParameterType.IsByRef
                   && nullability.Create(parameter).WriteState == NullabilityState.NotNull
               where Thrown(method, parameter, samples) is not ArgumentNullException
               select $"{type.Name}.{method.Name}({parameter.Name})",
        ];
        Assert.Empty(faults);
    }

    [Fact]
    public void So_does_a_null_within_an_argument()
    {
        Assert.Throws<ArgumentNullException>(() => Core.Rate(default, default));
        Assert.Throws<ArgumentNullException>(() => Core.Size(default, default, SizingTarget.Duty(1) with { HotMaxPressureDrop = 1 }));
        Assert.Throws<ArgumentNullException>(() => Surface.With(("vertices", (Point[])null!)));
        Assert.Throws<InputException>(() => Surface.With(("fExponent", (string)null!)));
        Assert.Throws<ArgumentNullException>(() => HxHost.Create(new() { Plugins = { null! } }, TestContext.Current.CancellationToken));
        Assert.Throws<ArgumentNullException>(() => new ValidateOptions { Models = null! });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_result_is_logged_and_serialised_whatever_its_status(string kind)
    {
        foreach ((double flow, Status status) in new[] { (1.0, Status.Ok), (double.NaN, Status.Error) })
        {
            (object result, string value) = kind switch
            {
                "rating" => ((object)Core.Rate(Cores.Flow(Cores.Liquid, flow, 350), Cores.Flow(Cores.Liquid, 1, 300)), "Duty"),
                "surface" => (Surface.Evaluate(1000 * flow, 1), "F"),
                _ => (Surface.Film(Cores.Liquid, 300, 1e5, 500 * flow), "H"),
            };
            Assert.StartsWith($"{status}: ", result.ToString());
            foreach (string json in new[] { JsonSerializer.Serialize(result), Newtonsoft.Json.JsonConvert.SerializeObject(result) })
            {
                JsonElement read = JsonDocument.Parse(json).RootElement;
                Assert.Equal((int)status, read.GetProperty("Status").GetInt32());
                Assert.Equal(status == Status.Ok, read.TryGetProperty(value, out _));
                Assert.Equal(kind == "rating", read.TryGetProperty("Exchanger", out _));
                Assert.Equal(status == Status.Ok ? JsonValueKind.Null : JsonValueKind.String, read.GetProperty("Message").ValueKind);
            }
        }
    }

    /// <summary>Equal streams of 4000 W/K at NTU 1 exchange half of what they could.</summary>
    [Fact]
    public void TryGetValue_tells_an_error_from_a_value()
    {
        Inlet cold = Cores.Flow(Cores.Liquid, 1, 300);
        Assert.True(Core.Rate(cold with { Temperature = 350 }, cold).TryGetValue(out double duty, out SideResult? hot, out _));
        Assert.Equal((1e5, 325), (Math.Round(duty), Math.Round(hot.OutletTemperature)));
        Assert.False(Core.Rate(cold with { Temperature = -1 }, cold).TryGetValue(out _, out _, out _));
        Assert.False(Surface.Evaluate(-1, 1).TryGetValue(out _));
        Assert.False(default(FilmResult).TryGetValue(out _, out _));
    }

    /// <summary>Calls a method with one argument null. Reflection cannot pass a span, so the call is compiled.</summary>
    private static Exception? Thrown(MethodBase method, ParameterInfo missing, object[] samples)
    {
        Expression[] arguments =
        [
            .. method.GetParameters().Select(parameter => parameter != missing && ValueFor(parameter) is { } sample
                ? (Expression)Expression.Constant(sample, parameter.ParameterType)
                : Expression.Default(parameter.ParameterType)),
        ];
        Expression call = method is ConstructorInfo constructor
            ? Expression.New(constructor, arguments)
            : Expression.Call(
                method.IsStatic ? null : Expression.Constant(SampleOf(method.DeclaringType!)), (MethodInfo)method, arguments);
        return Record.Exception(Expression.Lambda<Action>(call).Compile());

        object? ValueFor(ParameterInfo parameter) => parameter.Name != "jobFile"
            ? SampleOf(parameter.ParameterType)
            : Repository.PathOf(method.Name == "Run" ? "examples/duct.json" : "examples/oil-cooler.json");

        object? SampleOf(Type type) => Array.Find(samples, type.IsInstanceOfType);
    }
}
